package org.transitplan.solvers.timetable.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.List;
import java.util.Objects;
import org.transitplan.solvers.ortools.CpSat;
import org.transitplan.solvers.run.Outcome;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.timetable.grid.Connection;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.Stays;

/** Solves a grid with CP-SAT. */
public final class Exact {
  private Exact() {}

  /** The model's size: the pairs of an arrival and a departure that could connect. */
  public static long possibleConnections(Grid grid) {
    long pairs = 0;
    for (Connection connection : grid.connections) {
      for (Stays stays : connection.onward()) {
        for (int arrival = 0; arrival < connection.feeder().count; arrival++) {
          pairs += Catch.options(grid, connection, arrival, stays).width() + 1;
        }
      }
    }
    return pairs;
  }

  /** Improves on what is known so far, which may be nothing, and proves what it can. */
  public static Outcome<int[]> solve(Grid grid, Outcome<int[]> known, Run<?> run) {
    int[] valid = known.solution();
    WaitModel waits = run.expired() ? null : WaitModel.build(grid, valid, run::expired);
    if (waits == null) {
      return known;
    }
    CpSolver solver = CpSat.solver(run);
    solver.getParameters().setAbsoluteGapLimit(0);
    boolean provable = grid.ticks.exact();
    CpSolverStatus status =
        CpSat.solve(
            solver,
            waits.times.model,
            run,
            solution -> {
              run.found(grid.cost(waits.times.read(solution::value)));
              if (provable) {
                run.bound(Math.max(0, solution.bestObjectiveBound()));
              }
            });
    if (status == CpSolverStatus.UNKNOWN) {
      return known;
    }
    if (status == CpSolverStatus.INFEASIBLE) {
      if (valid != null) {
        throw new IllegalStateException("the exact model rules out a valid timetable");
      }
      return Outcome.infeasible(
          known.reasons().isEmpty() ? List.of(BayShortage.somewhere(grid)) : known.reasons());
    }
    int[] found = waits.times.read(solver::value);
    if (status == CpSolverStatus.OPTIMAL && provable) {
      return Outcome.optimal(found);
    }
    return Outcome.feasible(
        valid == null || grid.cost(found) < grid.cost(valid) ? found : valid,
        provable ? Double.valueOf(Math.max(0, solver.bestObjectiveBound())) : null);
  }

  /** The model as a text proto. */
  public static String export(Grid grid) {
    return CpSat.export(
        Objects.requireNonNull(WaitModel.build(grid, null, () -> false)).times.model);
  }
}
