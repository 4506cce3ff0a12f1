package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.ortools.Mip;
import org.transitplan.solvers.ortools.ModelFiles;
import org.transitplan.solvers.run.Outcome;
import org.transitplan.solvers.run.Reason;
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
  private static final long LAST_TIE_NODES = 2000;

  private static final double LAST_TIE_SHARE = 0.25;

  /** How much of the time left a stage may take if others follow. */
  private static final double STAGE_SHARE = 0.85;

  private final Catalogue catalogue;
  private final Run<LinePlan> run;
  private final Incumbent best;
  private final Engine engine;

  private GoalProgramme(LinePlanProblem problem, Run<LinePlan> run, Engine engine) {
    this.run = run;
    catalogue = new Catalogue(problem);
    best = new Incumbent(catalogue, run);
    this.engine = engine;
  }

  public static Outcome<LinePlan> solve(LinePlanProblem problem, Run<LinePlan> run, Engine engine) {
    Engine.warmUp();
    GoalProgramme programme = new GoalProgramme(problem, run, engine);
    List<Reason> obstacles = programme.catalogue.rules().obstacles();
    return obstacles.isEmpty() ? programme.solveInOrder() : Outcome.infeasible(obstacles);
  }

  /** The programme of the most important goals, as LP and MPS text by file name. */
  public static Map<String, String> export(LinePlanProblem problem) {
    Catalogue catalogue = new Catalogue(problem);
    Stage stage = Stage.first(levels(problem).get(0));
    Mip mip =
        new StageModel(catalogue, catalogue.rules().routes(), stage, StageModel.Purpose.EXPORT)
            .mip();
    return ModelFiles.of(
        mip,
        "line_plan",
        "A line plan, written by TransitPlan.",
        "A service's departures are its runs (0 or 1) plus its more_departures.");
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
    long nodes = requireNonNullElse(run.options().iterations(), Long.MAX_VALUE);
    boolean proven = true;
    double bound = 0;
    for (int level = 0; level < levels.size(); level++) {
      boolean tieBreak = level == levels.size() - 1;
      if (level > 0) {
        stage = stage.then(best.miss(stage), levels.get(level));
      }
      if (tieBreak && costIsSettled(stage)) {
        break;
      }
      boolean counts = proven && !tieBreak;
      double before = bound;
      boolean last = tieBreak || (level == levels.size() - 2 && alwaysWeighsCost(stage));
      StageSearch search = search(stage, last ? 1 : STAGE_SHARE);
      Status status = search.solve(engine, nodes, own -> run.bound(counts ? before + own : before));
      if (status == Status.INFEASIBLE) {
        return Outcome.infeasible(new Diagnosis(catalogue, run).reasons());
      }
      if (status == Status.UNKNOWN) {
        return Outcome.unknown(
            List.of(
                Reason.of(
                    "no plan was found in time, though none is ruled out; allow more time, or ease the counts, capacities or limits")));
      }
      bound += counts ? Math.min(search.bound(), best.miss(stage)) : 0;
      run.bound(bound);
      proven &= status == Status.OPTIMAL;
    }
    if (proven && !directIsSettled(stage)) {
      search(stage.then(best.miss(stage), MOST_DIRECT), LAST_TIE_SHARE)
          .solve(engine, Math.min(nodes, LAST_TIE_NODES), own -> {});
    }
    LinePlan plan = requireNonNull(best.plan());
    return proven ? Outcome.optimal(plan) : Outcome.feasible(plan, bound);
  }

  /** A search that may use a share of the time left. */
  private StageSearch search(Stage stage, double share) {
    boolean timed = run.options().iterations() == null;
    double deadline = timed ? run.elapsedSeconds() + share * run.remainingSeconds() : Mip.UNLIMITED;
    return new StageSearch(catalogue, stage, run, best, deadline);
  }

  /** Where every unit of cost counts already, a tie-break on cost deserves no time of its own. */
  private static boolean alwaysWeighsCost(Stage stage) {
    return stage.goals().stream()
        .anyMatch(goal -> goal.figure() == Goal.Figure.COST && goal.targetAmong(0) == 0);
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
    return Goal.mostDirect().miss(best.usage()) == 0
        || stage.settled().stream()
            .flatMap(settled -> settled.goals().stream())
            .anyMatch(goal -> goal.figure() == Goal.Figure.DIRECT && goal.miss(best.usage()) > 0);
  }
}
