package org.transitplan.reports.table;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Score;

/**
 * The objectives of several runs that differ in their seeds.
 *
 * @param count the runs that found a solution
 * @param deviation the sample's standard deviation
 */
public record Spread(int count, double best, double mean, double worst, double deviation) {
  /** Null if no run found a solution. */
  public static @Nullable Spread of(List<? extends Result<?>> runs) {
    List<Score> scores = runs.stream().map(Result::score).filter(Objects::nonNull).toList();
    if (scores.isEmpty()) {
      return null;
    }
    Score best =
        scores.stream().reduce((one, other) -> other.betterThan(one) ? other : one).orElseThrow();
    Score worst =
        scores.stream().reduce((one, other) -> one.betterThan(other) ? other : one).orElseThrow();
    double mean = scores.stream().mapToDouble(Score::objective).average().orElseThrow();
    double squares =
        scores.stream().mapToDouble(score -> Math.pow(score.objective() - mean, 2)).sum();
    return new Spread(
        scores.size(),
        best.objective(),
        mean,
        worst.objective(),
        Math.sqrt(squares / Math.max(1, scores.size() - 1)));
  }
}
