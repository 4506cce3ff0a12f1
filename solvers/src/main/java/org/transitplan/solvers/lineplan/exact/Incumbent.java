package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.lineplan.problem.Usage;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.run.Score;

/** The best plan so far, as the rules score it. */
final class Incumbent {
  private final Catalogue catalogue;
  private final Run<LinePlan> run;
  private @Nullable LinePlan plan;
  private @Nullable Usage usage;

  Incumbent(Catalogue catalogue, Run<LinePlan> run) {
    this.catalogue = catalogue;
    this.run = run;
  }

  @Nullable LinePlan plan() {
    return plan;
  }

  /** The figures of the plan, which must exist. */
  Usage usage() {
    return requireNonNull(usage);
  }

  /** By how much the plan misses a stage's goals; infinite if there is no plan. */
  double miss(Stage stage) {
    return usage == null ? Double.POSITIVE_INFINITY : usage.miss(stage.goals());
  }

  /** Whether a bound on a stage shows that no plan is better. */
  boolean reaches(Stage stage, double bound) {
    return usage != null && miss(stage) <= bound + Stage.noise(stage.goals(), usage);
  }

  /** Seats as many as possible direct on some services, and keeps that plan if it is better. */
  boolean offer(List<Service> services, Stage stage) {
    if (plan != null && plan.services().equals(services)) {
      return false;
    }
    LinePlan offered = FlowModel.seat(catalogue, services);
    Score score = catalogue.rules().score(offered);
    Usage figures = catalogue.rules().usage(offered);
    if (!score.valid() || !stage.admits(figures)) {
      return false;
    }
    boolean better =
        plan == null
            || figures.miss(stage.goals()) < miss(stage) - Stage.noise(stage.goals(), figures)
            || score.betterThan(catalogue.rules().score(plan));
    if (better) {
      plan = offered;
      usage = figures;
      run.found(score.objective(), score.rank().stream().mapToDouble(x -> x).toArray());
    }
    return better;
  }
}
