package org.transitplan.solvers.lineplan.exact;

import java.util.function.DoubleConsumer;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.run.Status;

/** Branch and bound on one stage. */
final class StageSearch {
  private final Catalogue catalogue;
  private final Run<LinePlan> run;
  private final Engine engine;
  private final Incumbent best;

  /** How a stage ended. */
  record End(Status status, double bound) {}

  StageSearch(Catalogue catalogue, Run<LinePlan> run, Engine engine, Incumbent best) {
    this.catalogue = catalogue;
    this.run = run;
    this.engine = engine;
    this.best = best;
  }

  /** Searches at most so many nodes, and tells {@code onBound} of each better bound. */
  End solve(Stage stage, long nodes, DoubleConsumer onBound) {
    double bound = 0;
    if (!best.reaches(stage, bound) && !run.expired()) {
      StageModel model =
          new StageModel(catalogue, catalogue.rules().routes(), stage, StageModel.Purpose.SOLVE);
      try (MipSearch search = new MipSearch(engine, model.mip(), run)) {
        LinePlan start = best.plan();
        if (start != null) {
          search.hint(model.values(start));
        }
        long slice = engine == Engine.SCIP ? 1 : 1_000_000_000;
        for (long done = 0; done < nodes && !run.expired() && !best.reaches(stage, bound); ) {
          slice = Math.min(slice, nodes - done);
          search.begin(slice, Mip.UNLIMITED);
          MipSearch.Answer answer = search.await();
          done += slice;
          slice = Math.min(2 * slice, 50);
          if (answer.solved()) {
            best.offer(model.services().read(answer.values()), stage);
            bound = Math.max(bound, answer.bound());
            onBound.accept(bound);
          }
          if (answer.infeasible() && best.plan() == null) {
            return new End(Status.INFEASIBLE, bound);
          }
          if (answer.finished()) {
            break;
          }
        }
      }
    }
    Status open = best.plan() == null ? Status.UNKNOWN : Status.FEASIBLE;
    return new End(best.reaches(stage, bound) ? Status.OPTIMAL : open, bound);
  }
}
