package org.transitplan.solvers.timetable.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.List;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.ortools.CpSat;
import org.transitplan.solvers.run.Outcome;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.run.Subject;
import org.transitplan.solvers.timetable.grid.BusyStop;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.Rhythms;

/** Finds the fewest bays that must be added, whatever the waits. If none, that is a timetable. */
public final class BayShortage {
  private static final double SHARE_OF_TIME_LEFT = 0.5;

  private BayShortage() {}

  /** Valid times, or a proof that there are none, or the shortage of the closest attempt. */
  public static Outcome<int[]> solve(Grid grid, Run<?> run) {
    TimeModel times = new TimeModel(grid, new Rhythms(grid).uncoordinated());
    List<IntVar> added = new ArrayList<>();
    for (BusyStop stop : grid.busyStops) {
      int calls = stop.stays().stream().mapToInt(stays -> stays.arrivals().count).sum();
      IntVar more = times.model.newIntVar(0, calls, "bays added at " + stop.name());
      times.limitBays(stop, LinearExpr.affine(more, 1, stop.bays()));
      added.add(more);
    }
    times.model.minimize(LinearExpr.sum(added.toArray(IntVar[]::new)));
    CpSolver solver = CpSat.solver(run);
    solver.getParameters().setMaxTimeInSeconds(SHARE_OF_TIME_LEFT * run.remainingSeconds());
    CpSolverStatus status = CpSat.solve(solver, times.model, run);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return Outcome.unknown(List.of());
    }
    if (solver.objectiveValue() == 0) {
      return Outcome.feasible(times.read(solver::value), null);
    }
    List<Reason> reasons = new ArrayList<>();
    for (int i = 0; i < added.size(); i++) {
      BusyStop stop = grid.busyStops.get(i);
      long more = solver.value(added.get(i));
      if (more > 0) {
        reasons.add(
            status == CpSolverStatus.OPTIMAL
                ? needs(stop, stop.bays() + more)
                : stop.closestNeeds(stop.bays() + more));
      }
    }
    return solver.bestObjectiveBound() > 0.5
        ? Outcome.infeasible(reasons)
        : Outcome.unknown(reasons.stream().limit(BusyStop.MOST_HINTS).toList());
  }

  /** For a proof that came without a count of the bays that are short. */
  static Reason somewhere(Grid grid) {
    List<String> stops = grid.busyStops.stream().map(BusyStop::name).toList();
    return new Reason(
        "more bays are needed at one or more of " + Words.list(stops),
        stops.stream().map(Subject::place).toList());
  }

  private static Reason needs(BusyStop stop, long bays) {
    return new Reason(
        stop.name()
            + " needs "
            + Words.count((double) bays, "bay", "bays")
            + ", not "
            + stop.bays()
            + ", for "
            + Words.list(stop.lines())
            + "; no timetable gets by with fewer added bays in all",
        stop.subjects());
  }
}
