package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.run.Outcome;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.run.Status;

/**
 * Solves the goals one priority at a time, each without harm to those before, and then looks for
 * the cheapest of the equal plans.
 */
public final class GoalProgramme {
  private static final List<Goal> CHEAPEST = List.of(Goal.leastCost());
  private static final List<Goal> MOST_DIRECT = List.of(Goal.mostDirect());

  /** The effort for the last tie-break, which optimality does not depend on. */
  private static final long LAST_TIE_NODES = 200;

  private final Catalogue catalogue;
  private final Run<LinePlan> run;
  private final Incumbent best;
  private final StageSearch search;

  private GoalProgramme(LinePlanProblem problem, Run<LinePlan> run, Engine engine) {
    this.run = run;
    catalogue = new Catalogue(problem);
    best = new Incumbent(catalogue, run);
    search = new StageSearch(catalogue, run, engine, best);
  }

  public static Outcome<LinePlan> solve(LinePlanProblem problem, Run<LinePlan> run, Engine engine) {
    return new GoalProgramme(problem, run, engine).solveInOrder();
  }

  /** The programme of the most important goals, as LP and MPS text by file name. */
  public static Map<String, String> export(LinePlanProblem problem) {
    Catalogue catalogue = new Catalogue(problem);
    Stage stage = Stage.first(levels(problem).get(0));
    Mip mip =
        new StageModel(catalogue, catalogue.rules().routes(), stage, StageModel.Purpose.EXPORT)
            .mip();
    ModelFiles files = new ModelFiles(mip);
    return new TreeMap<>(Map.of("model.lp", files.lp(), "model.mps", files.mps()));
  }

  private static List<List<Goal>> levels(LinePlanProblem problem) {
    List<List<Goal>> levels = new ArrayList<>(problem.aims().levels());
    levels.add(CHEAPEST);
    return levels;
  }

  private Outcome<LinePlan> solveInOrder() {
    List<List<Goal>> levels = levels(catalogue.problem());
    Stage stage = Stage.first(levels.get(0));
    LinePlan start = run.start();
    if (start != null) {
      best.offer(withStops(start), stage);
    }
    if (!findFirstPlan(stage)) {
      return Outcome.infeasible(new Diagnosis(catalogue, run).reasons());
    }
    long nodes = requireNonNullElse(run.options().iterations(), Long.MAX_VALUE);
    double proven = 0;
    for (int level = 0; level < levels.size(); level++) {
      boolean tieBreak = level == levels.size() - 1;
      if (level > 0) {
        stage = stage.then(best.miss(stage), levels.get(level));
      }
      if (tieBreak && costIsSettled(stage)) {
        break;
      }
      double before = proven;
      DoubleUnaryOperator total = bound -> tieBreak ? before : before + bound;
      StageSearch.End end = search.solve(stage, nodes, b -> run.bound(total.applyAsDouble(b)));
      if (end.status() == Status.INFEASIBLE) {
        return Outcome.infeasible(new Diagnosis(catalogue, run).reasons());
      }
      if (end.status() != Status.OPTIMAL) {
        return unproven(total.applyAsDouble(end.bound()));
      }
      proven = total.applyAsDouble(best.miss(stage));
      run.bound(proven);
    }
    if (!directIsSettled(stage)) {
      search.solve(
          stage.then(best.miss(stage), MOST_DIRECT), Math.min(nodes, LAST_TIE_NODES), bound -> {});
    }
    return Outcome.optimal(requireNonNull(best.plan()));
  }

  /**
   * Looks for a cheap plan in the small model without passengers, so that there is something to
   * show almost at once. False if that proves that there is no plan.
   */
  private boolean findFirstPlan(Stage stage) {
    Mip mip = new Mip(false);
    ServiceModel model = new ServiceModel(catalogue, catalogue.rules().routes(), mip, false);
    mip.minimise(model.cost());
    MipSearch.Answer answer = MipSearch.first(mip, run);
    if (answer.solved()) {
      best.offer(model.read(answer.values()), stage);
    }
    return !answer.infeasible() || best.plan() != null;
  }

  private Outcome<LinePlan> unproven(double bound) {
    LinePlan plan = best.plan();
    return plan == null ? Outcome.unknown(List.of()) : Outcome.feasible(plan, bound);
  }

  private List<Service> withStops(LinePlan plan) {
    return catalogue.rules().usage(plan).services().stream()
        .map(
            s ->
                new Service(
                    s.service().line(), s.service().vehicle(), s.service().departures(), s.stops()))
        .toList();
  }

  /** A cost goal that stands alone and is missed has had the cost minimised already. */
  private boolean costIsSettled(Stage stage) {
    return stage.settled().stream()
        .anyMatch(
            s -> s.miss() > 0 && s.goals().stream().allMatch(g -> g.figure() == Goal.Figure.COST));
  }

  /** If a direct goal is missed, more direct passengers at this cost would have been better. */
  private boolean directIsSettled(Stage stage) {
    return stage.settled().stream()
        .flatMap(settled -> settled.goals().stream())
        .anyMatch(goal -> goal.figure() == Goal.Figure.DIRECT && goal.miss(best.usage()) > 0);
  }
}
