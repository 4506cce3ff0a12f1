package org.transitplan.solvers.school.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.ortools.CpSat;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.school.anneal.Rank;
import org.transitplan.solvers.school.general.Sketch;
import org.transitplan.solvers.school.instance.BusType;
import org.transitplan.solvers.school.instance.Hours;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.problem.SchoolSolution;
import org.transitplan.solvers.school.search.Search;
import org.transitplan.solvers.school.search.Subrun;

/**
 * Takes a plan from a short search, then asks CP-SAT for a better one until there is none: first
 * with fewer buses if they count, then at less cost.
 */
public final class Exact {
  /** A plan is optimal when none is cheaper by this much. */
  private static final double TOLERANCE = 1e-3;

  private static final double SEARCH_SHARE = 0.15;
  private static final long SEARCH_ITERATIONS = 10_000;
  private static final double LISTING_SHARE = 0.7;
  private static final int MOST_PICKS = 300;
  private static final int MOST_PLACES = 200;

  private final Instance instance;
  private final Run<SchoolSolution> run;
  private final Ticks ticks;
  private final boolean listing;
  private Sketch best;
  private double bound = Double.NEGATIVE_INFINITY;

  private Exact(Instance instance, Run<SchoolSolution> run, Sketch start, boolean listing) {
    this.listing = listing;
    this.instance = instance;
    this.run = run;
    ticks = new Ticks(instance);
    best = start;
  }

  public static Proof solve(Instance instance, Run<SchoolSolution> run) {
    if (instance.places.size() > MOST_PLACES) {
      return new Proof(Search.best(instance, run), false, null);
    }
    Sketch start =
        Subrun.of(
            run,
            SEARCH_SHARE,
            SEARCH_ITERATIONS + 1000L * instance.parties.length,
            part -> Search.best(instance, part));
    Proof proof = improve(instance, run, start, true);
    if (proof.complete() || run.expired()) {
      return proof;
    }
    // The model was too large to try, or its rounding too coarse, so the search gets what is left.
    Sketch searched = Subrun.of(run, 1, null, rest -> Search.best(instance, rest));
    return new Proof(
        searched.rank(instance).beats(proof.plan().rank(instance)) ? searched : proof.plan(),
        false,
        proof.bound());
  }

  /**
   * Betters a plan or proves it optimal, with CP-SAT alone.
   *
   * @param start may leave pupils out
   * @param listing whether to pick from a list of all routes first, if they are few
   */
  public static Proof improve(
      Instance instance, Run<SchoolSolution> run, Sketch start, boolean listing) {
    Exact exact = new Exact(instance, run, start, listing);
    exact.announce();
    boolean complete = exact.fewestBuses() && (!exact.hasPlan() || exact.cheapest());
    return new Proof(exact.best, complete, Double.isFinite(exact.bound) ? exact.bound : null);
  }

  /** Finds any plan, or proves that there is none. */
  public static Proof decide(Instance instance, Run<SchoolSolution> run) {
    Sketch nothing = Sketch.of(instance, List.of());
    if (instance.places.size() > MOST_PLACES) {
      return new Proof(nothing, false, null);
    }
    Exact exact = new Exact(instance, run, nothing, false);
    boolean none = exact.noPlanWithin(Integer.MAX_VALUE);
    return new Proof(exact.best, none, null);
  }

  /** The model as a CP-SAT text proto, or null if it would be absurdly large. */
  public static @Nullable String export(Instance instance) {
    if (instance.places.size() > MOST_PLACES) {
      return null;
    }
    Extent extent = new Extent(instance, Integer.MAX_VALUE);
    if (!extent.tractable(Double.POSITIVE_INFINITY)) {
      return null;
    }
    Ticks ticks = new Ticks(instance);
    RouteModel routes = RouteModel.within(instance, ticks, extent);
    routes.model.minimize(
        routes.cost.addTerm(
            routes.buses, instance.fewestBuses ? ticks.cost(Hours.HORIZON / 10) : 0));
    routes.model.getBuilder().getObjectiveBuilder().setScalingFactor(ticks.objective(1));
    return CpSat.export(routes.model);
  }

  /** Gets a plan, with the fewest buses if they count, and says whether that is settled. */
  private boolean fewestBuses() {
    while (!hasPlan() || (instance.fewestBuses && best.tours().size() > 1)) {
      Rank before = best.rank(instance);
      if (noPlanWithin(hasPlan() ? before.buses() - 1 : Integer.MAX_VALUE)) {
        return true;
      }
      if (!hasPlan() || !best.rank(instance).outclasses(before)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is proven that so many buses are too few. A plan that turns up is kept. */
  private boolean noPlanWithin(int buses) {
    Extent extent = new Extent(instance, buses);
    if (FlowModel.tractable(instance, secondsLeft())
        && solve(new FlowModel(instance, ticks, extent).model, solver(0.1))
            == CpSolverStatus.INFEASIBLE) {
      return true;
    }
    if (!extent.tractable(secondsLeft())) {
      return false;
    }
    RouteModel routes = RouteModel.within(instance, ticks, extent);
    routes.model.addLessOrEqual(routes.buses, buses);
    return solve(routes, solver(1)) == CpSolverStatus.INFEASIBLE;
  }

  private boolean cheapest() {
    int buses = instance.fewestBuses ? best.tours().size() : Integer.MAX_VALUE;
    Extent extent = new Extent(instance, buses);
    if (cutoff() < 0
        || (FlowModel.tractable(instance, secondsLeft()) && boundByFlows(extent, cutoff()))) {
      return true;
    }
    List<Itinerary> catalogue =
        listing && !run.expired()
            ? Catalogue.of(instance, extent, best.rank(instance).cost())
            : null;
    if (catalogue != null && exhaust(new CoverModel(instance, ticks, extent, catalogue), buses)) {
      return true;
    }
    if (!extent.tractable(secondsLeft())) {
      return false;
    }
    RouteModel routes = RouteModel.within(instance, ticks, extent);
    routes.model.addLessOrEqual(routes.buses, buses);
    routes.model.minimize(routes.cost);
    return exhaust(routes);
  }

  /** Asks for better plans until there is none, and says whether it got there. */
  private boolean exhaust(RouteModel routes) {
    for (long cutoff = Long.MAX_VALUE; cutoff() < cutoff; ) {
      cutoff = cutoff();
      routes.model.addLessOrEqual(routes.cost, cutoff);
      CpSolver solver = solver(1);
      // CP-SAT would shave a penalty a millionth of a minute at a time; timing anew does it at
      // once.
      solver.getParameters().setStopAfterFirstSolution(ticks.rounded());
      if (solve(routes, solver) == CpSolverStatus.INFEASIBLE) {
        return true;
      }
      raiseBound(solver, cutoff);
      if (best.rank(instance).cost() - bound <= TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** The most that a better plan can cost. */
  private long cutoff() {
    return ticks.cost(best.rank(instance).cost() - TOLERANCE / 2);
  }

  /**
   * Tries the cheapest picks of routes until none is left that could be better, and says whether it
   * got there.
   */
  private boolean exhaust(CoverModel cover, int buses) {
    cover.model.addLessOrEqual(cover.buses, buses);
    cover.model.minimize(cover.cost);
    double reserve = (1 - LISTING_SHARE) * run.remainingSeconds();
    for (int round = 0; round < MOST_PICKS && run.remainingSeconds() >= reserve; round++) {
      cover.model.addLessOrEqual(cover.cost, cutoff());
      CpSolver solver = solver(LISTING_SHARE);
      solver
          .getParameters()
          .setLinearizationLevel(2)
          .setCpModelPresolve(false)
          .setCpModelProbingLevel(0)
          .setSymmetryLevel(0);
      List<List<Itinerary>> picks = new ArrayList<>();
      CpSolverStatus status =
          CpSat.solve(solver, cover.model, run, found -> picks.add(cover.picked(found::value)));
      if (status == CpSolverStatus.INFEASIBLE) {
        return true;
      }
      raiseBound(solver, cutoff());
      for (List<Itinerary> pick : picks) {
        if (!cover.learnShortages(pick)) {
          if (!settle(pick)) {
            return false;
          }
          cover.forbid(pick);
        }
      }
      if (status != CpSolverStatus.OPTIMAL) {
        return false;
      }
    }
    return false;
  }

  /** Loads and times some routes in the cheapest way, and says whether no better one is left. */
  private boolean settle(List<Itinerary> pick) {
    RouteModel routes = RouteModel.along(instance, ticks, pick);
    routes.model.minimize(routes.cost);
    CpSolver solver = solver(LISTING_SHARE);
    CpSolverStatus status = solve(routes, solver);
    return status == CpSolverStatus.INFEASIBLE
        || (status == CpSolverStatus.OPTIMAL
            && best.rank(instance).cost() - ticks.objective(solver.objectiveValue()) <= TOLERANCE);
  }

  /** Says whether flows alone rule out a cheaper plan; if not, they shrink the extent. */
  private boolean boundByFlows(Extent extent, long cutoff) {
    FlowModel flows = new FlowModel(instance, ticks, extent);
    flows.model.addLessOrEqual(flows.cost, cutoff);
    flows.model.minimize(flows.cost);
    CpSolver solver = solver(instance.hasWindows() || instance.limitsRides() ? 0.03 : 0.5);
    if (solve(flows.model, solver) == CpSolverStatus.INFEASIBLE) {
      return true;
    }
    raiseBound(solver, cutoff);
    double share = 0.2 / (extent.buses.length + extent.calls.length);
    for (BusType bus : instance.buses) {
      extent.buses[bus.id()] = most(flows.model, flows.buses(bus), extent.buses[bus.id()], share);
    }
    for (int place = 0; place < extent.calls.length; place++) {
      extent.calls[place] = most(flows.model, flows.calls(place), extent.calls[place], share);
    }
    return false;
  }

  /** A limit on a figure in a model's solutions, no worse than one that is known. */
  private int most(CpModel model, LinearExpr figure, int known, double share) {
    if (known <= 1 || run.expired()) {
      return known;
    }
    model.clearObjective();
    model.maximize(figure);
    CpSolver solver = solver(share);
    CpSolverStatus status = solve(model, solver);
    boolean bounded = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return bounded ? Math.max(1, (int) Math.min(known, solver.bestObjectiveBound() + 1e-6)) : known;
  }

  private CpSolverStatus solve(RouteModel routes, CpSolver solver) {
    CpSolverStatus status = solve(routes.model, solver);
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      Sketch found = Sketch.of(instance, routes.tours(solver));
      best = found.rank(instance).beats(best.rank(instance)) ? found : best;
      announce();
    }
    return status;
  }

  private CpSolverStatus solve(CpModel model, CpSolver solver) {
    return CpSat.solve(solver, model, run);
  }

  /** A solver for a share of what is left of the run. */
  private CpSolver solver(double share) {
    CpSolver solver = CpSat.solver(run);
    SatParameters.Builder parameters = solver.getParameters();
    parameters.setMaxTimeInSeconds(share * parameters.getMaxTimeInSeconds());
    parameters.setMaxDeterministicTime(share * parameters.getMaxDeterministicTime());
    return solver;
  }

  private void raiseBound(CpSolver solver, long cutoff) {
    // A solver that was cut off before it began has no bound to give.
    if (solver.bestObjectiveBound() > 0 && solver.bestObjectiveBound() <= (double) cutoff) {
      bound =
          Math.max(
              bound,
              Math.min(best.rank(instance).cost(), ticks.objective(solver.bestObjectiveBound())));
      run.bound(bound);
    }
  }

  private double secondsLeft() {
    return run.stopped() ? 0 : run.remainingSeconds();
  }

  private boolean hasPlan() {
    return best.unplaced().isEmpty();
  }

  private void announce() {
    Rank rank = best.rank(instance);
    if (hasPlan()) {
      run.found(rank.cost(), rank.buses(), rank.cost());
    }
  }
}
