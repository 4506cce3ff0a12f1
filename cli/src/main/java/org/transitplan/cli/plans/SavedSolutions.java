package org.transitplan.cli.plans;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Failure;
import org.transitplan.cli.io.Inputs;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.reports.json.BadResult;
import org.transitplan.reports.json.SavedPlan;

/** Takes a plan's solution from a result file. */
public final class SavedSolutions {
  private SavedSolutions() {}

  /** Null if the result has none; a failure if it is of another kind or cannot be read. */
  public static <S> @Nullable S of(CompiledPlan<?, S> plan, SavedPlan saved, Path file) {
    String kind = saved.text("kind");
    if (kind != null && !kind.equals(plan.kind().id())) {
      throw new Failure(
          Exit.ERROR,
          file
              + ": the result for "
              + saved.name()
              + " is of the kind \""
              + kind
              + "\", but the plan is of the kind \""
              + plan.kind().id()
              + "\"; give a result of this plan");
    }
    try {
      return saved.solution(plan.kind().solutionType(), plan.input()::respell);
    } catch (BadResult bad) {
      throw Inputs.failure(file, bad);
    }
  }
}
