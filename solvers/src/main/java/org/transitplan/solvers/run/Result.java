package org.transitplan.solvers.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The end of a run. A solution has passed the rules, and {@code score} is theirs.
 *
 * @param kind the {@link PlanKind#id}
 * @param method the one that ran, never {@code AUTO}
 * @param history the best objective over time
 */
public record Result<S>(
    String kind,
    Method method,
    long seed,
    Status status,
    double seconds,
    @Nullable S solution,
    @Nullable Score score,
    @Nullable Double bound,
    List<Reason> reasons,
    List<Improvement> history) {
  public Result {
    reasons = List.copyOf(reasons);
    history = List.copyOf(history);
  }
}
