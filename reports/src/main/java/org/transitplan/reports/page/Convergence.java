package org.transitplan.reports.page;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.reports.chart.LineChart;
import org.transitplan.reports.chart.LineChart.Sample;
import org.transitplan.reports.html.Parts;
import org.transitplan.reports.html.Tag;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Improvement;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Score;

/** The best objective over the course of a run. */
final class Convergence {
  /** Improvements closer together than this share of the run fall on one pixel. */
  private static final double FINEST_SHARE = 1 / 800.0;

  private Convergence() {}

  static Tag section(Result<?> result, Score score) {
    List<Sample> samples = new ArrayList<>();
    double kept = Double.NEGATIVE_INFINITY;
    for (Improvement step : result.history()) {
      if (step.seconds() - kept >= FINEST_SHARE * result.seconds()) {
        kept = step.seconds();
      } else if (samples.size() > 1) {
        samples.remove(samples.size() - 1);
      }
      samples.add(new Sample(step.seconds(), step.objective()));
    }
    double found = samples.isEmpty() ? result.seconds() : samples.get(samples.size() - 1).x();
    samples.add(new Sample(Math.max(found, result.seconds()), score.objective()));
    samples.add(0, new Sample(0, Double.NaN));
    LineChart chart = new LineChart("Seconds", "Objective").steps("Best plan so far", samples);
    if (result.bound() != null && Double.isFinite(result.bound())) {
      chart.level("No plan can beat this", result.bound());
    }
    String caption =
        "The %s method ran for %s s with seed %s, and made its last improvement after %s s."
            .formatted(
                result.method().word(),
                Words.fixed(result.seconds(), 1),
                result.seed(),
                Words.fixed(found, 1));
    return Parts.section("Convergence", caption, chart.draw()).classed("whole");
  }
}
