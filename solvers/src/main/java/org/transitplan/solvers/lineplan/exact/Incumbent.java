package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.lineplan.problem.Usage;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.run.Score;

/** The best plan so far, as the rules score it. Safe for threads. */
final class Incumbent {
  private final Catalogue catalogue;
  private final Run<LinePlan> run;
  private volatile @Nullable Scored best;

  private record Scored(LinePlan plan, Usage usage, Score score) {}

  Incumbent(Catalogue catalogue, Run<LinePlan> run) {
    this.catalogue = catalogue;
    this.run = run;
  }

  @Nullable LinePlan plan() {
    Scored now = best;
    return now == null ? null : now.plan();
  }

  /** The figures of the plan, which must exist. */
  Usage usage() {
    return requireNonNull(best).usage();
  }

  /** By how much the plan misses a stage's goals; infinite if there is no plan. */
  double miss(Stage stage) {
    return best == null ? Double.POSITIVE_INFINITY : usage().miss(stage.goals());
  }

  /** Whether a bound on a stage shows that no plan is better. */
  boolean reaches(Stage stage, double bound) {
    return best != null && miss(stage) <= bound + Stage.noise(stage.goals(), usage());
  }

  /** Seats as many as possible direct on some services, and keeps that plan if it is better. */
  synchronized void offer(List<Service> services, Stage stage) {
    Scored now = best;
    if (now != null && Set.copyOf(now.plan().services()).equals(Set.copyOf(services))) {
      return;
    }
    LinePlan plan = FlowModel.seat(catalogue, services);
    Score score = catalogue.rules().score(plan);
    Usage usage = catalogue.rules().usage(plan);
    if (!score.valid() || !stage.admits(usage)) {
      return;
    }
    if (now == null
        || score.betterThan(now.score())
        || (tied(stage, usage, now.usage())
            && usage.miss(stage.goals()) < miss(stage) - Stage.noise(stage.goals(), usage))) {
      best = new Scored(plan, usage, score);
      run.found(score.objective(), score.rank().stream().mapToDouble(x -> x).toArray());
    }
  }

  /** Whether two plans meet the settled goals equally well, as far as a solver can tell. */
  private static boolean tied(Stage stage, Usage one, Usage other) {
    return stage.settled().stream()
        .map(Stage.Settled::goals)
        .allMatch(goals -> one.miss(goals) <= other.miss(goals) + Stage.noise(goals, one));
  }
}
