package org.transitplan.cli.plans;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.reports.SolvedPlan;
import org.transitplan.solvers.run.Control;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Score;
import org.transitplan.solvers.run.Status;

/** Solves compiled plans, showing progress. */
public final class PlanRunner {
  private final Control control;
  private final PrintWriter err;

  public PlanRunner(Control control, PrintWriter err) {
    this.control = control;
    this.err = err;
  }

  /** Solves with {@code count} seeds in a row, and keeps the best. */
  public <P, S> SolvedPlan<P, S> solve(CompiledPlan<P, S> plan, int count, @Nullable S start) {
    List<Result<S>> runs = new ArrayList<>();
    Result<S> best = null;
    do {
      Options options = plan.options().withSeed(plan.options().seed() + runs.size());
      Progress progress =
          new Progress(
              plan.name() + (count == 1 ? "" : ", run " + (runs.size() + 1) + " of " + count),
              control,
              err);
      try (progress) {
        Result<S> result = Planner.solve(plan.kind(), plan.problem(), options, control, start);
        runs.add(result);
        best = best == null || better(result, best) ? result : best;
      }
    } while (runs.size() < count && !control.stopped() && best.status() != Status.INFEASIBLE);
    return new SolvedPlan<>(
        plan.name(), plan.kind(), plan.problem(), best, count == 1 ? List.of() : runs);
  }

  private static boolean better(Result<?> one, Result<?> other) {
    Score mine = one.score();
    Score theirs = other.score();
    return one.status() == Status.INFEASIBLE
        || (mine != null && (theirs == null || mine.betterThan(theirs)));
  }

  /** Why a plan has no solution; empty if it has one. */
  public static List<Message> explanation(CompiledPlan<?, ?> plan, Result<?> result) {
    if (result.solution() != null) {
      return List.of();
    }
    boolean proven = result.status() == Status.INFEASIBLE;
    List<Reason> reasons =
        !result.reasons().isEmpty()
            ? result.reasons()
            : List.of(
                Reason.of(
                    proven
                        ? "its limits cannot all be met; loosen one of them"
                        : "allow more time with --time, or loosen a limit"));
    Reporter reporter = new Reporter();
    reasons.forEach(reason -> reporter.report(plan.explain(reason, proven)));
    return reporter.messages();
  }

  /** The same plan with the places of the statements added to each reason, for the result file. */
  public static <P, S> SolvedPlan<P, S> withPlaces(
      CompiledPlan<?, ?> plan, SolvedPlan<P, S> solved) {
    Result<S> old = solved.result();
    List<Reason> reasons =
        old.reasons().stream()
            .map(
                reason -> {
                  List<String> places =
                      plan.originsOf(reason).stream()
                          .map(Origin::location)
                          .map(at -> at.file().getFileName() + ":" + at.line() + ":" + at.column())
                          .toList();
                  return new Reason(
                      reason.message()
                          + (places.isEmpty() ? "" : " (" + String.join(", ", places) + ")"),
                      reason.subjects());
                })
            .toList();
    Result<S> result =
        new Result<>(
            old.kind(),
            old.method(),
            old.seed(),
            old.status(),
            old.seconds(),
            old.solution(),
            old.score(),
            old.bound(),
            reasons,
            old.history());
    return new SolvedPlan<>(solved.name(), solved.kind(), solved.problem(), result, solved.runs());
  }
}
