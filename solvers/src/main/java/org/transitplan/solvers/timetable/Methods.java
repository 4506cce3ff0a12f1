package org.transitplan.solvers.timetable;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Outcome;
import org.transitplan.solvers.run.Parameter;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Run;
import org.transitplan.solvers.run.Status;
import org.transitplan.solvers.run.Subject;
import org.transitplan.solvers.timetable.exact.BayShortage;
import org.transitplan.solvers.timetable.exact.Exact;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.Timetables;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.TimetableRules;
import org.transitplan.solvers.timetable.problem.TimetableSolution;
import org.transitplan.solvers.timetable.search.Search;
import org.transitplan.solvers.timetable.search.WholeMinutes;

/** The two methods. Each begins by finding any valid timetable, or proving that there is none. */
final class Methods {
  static final Parameter WARMUP =
      new Parameter(
          "warmup",
          0.5,
          new Range(0, 1),
          false,
          "the most of the run that a search for a good start may take; 0 leaves CP-SAT alone");

  /** Beyond this many possible connections, the exact model takes many gigabytes. */
  private static final long MOST_CONNECTIONS = 1_000_000;

  /** On larger grids CP-SAT settles nothing about bays, and the time is better spent searching. */
  private static final int MOST_CELLS_FOR_PROOF = 10_000;

  private Methods() {}

  static Outcome<TimetableSolution> search(TimetableProblem problem, Run<TimetableSolution> run) {
    Grid grid = new Grid(problem);
    if (grid.lines.isEmpty()) {
      return Outcome.optimal(Timetables.expand(grid, grid.earliest));
    }
    return finish(grid, run, anneal(grid, run, 1, run.mayStopEarly()));
  }

  static Outcome<TimetableSolution> exact(TimetableProblem problem, Run<TimetableSolution> run) {
    Grid grid = new Grid(problem);
    long size = Exact.possibleConnections(grid);
    if (size > MOST_CONNECTIONS) {
      return Outcome.unknown(
          List.of(
              Reason.of(
                  "the exact method takes up to "
                      + Words.number(MOST_CONNECTIONS)
                      + " possible connections, and this plan has "
                      + Words.number((double) size)
                      + "; solve it with search",
                  Subject.setting("solve"))));
    }
    Outcome<int[]> first;
    if (run.parameter(WARMUP) > 0 && !grid.lines.isEmpty()) {
      first = anneal(grid, run, run.parameter(WARMUP), true);
    } else {
      int[] given = given(grid, run);
      first = given == null ? BayShortage.solve(grid, run) : Outcome.feasible(given, null);
    }
    boolean proven = first.status() == Status.OPTIMAL || first.status() == Status.INFEASIBLE;
    return finish(grid, run, proven ? first : Exact.solve(grid, first, run));
  }

  private static Outcome<int[]> anneal(
      Grid grid, Run<TimetableSolution> run, double until, boolean mayStopEarly) {
    Search search = new Search(grid, run);
    int[] given = given(grid, run);
    if (given != null) {
      search.offer(given);
    }
    search.findAny();
    if (search.best() == null && !run.expired() && grid.size() <= MOST_CELLS_FOR_PROOF) {
      Outcome<int[]> verdict = BayShortage.solve(grid, run);
      if (verdict.status() == Status.INFEASIBLE) {
        return verdict;
      }
      if (verdict.solution() != null) {
        search.offer(verdict.solution());
      }
    }
    search.improve(search.best() == null ? 1 : until, mayStopEarly);
    int[] best = search.best();
    if (best == null) {
      return Outcome.unknown(search.crowding());
    }
    return grid.ticks.exact() && grid.cost(best) == 0
        ? Outcome.optimal(best)
        : Outcome.feasible(best, null);
  }

  private static int @Nullable [] given(Grid grid, Run<TimetableSolution> run) {
    TimetableSolution start = run.start();
    int[] times = start == null ? null : Timetables.compress(grid, start);
    // Times that were rounded by hand may be even only within the rules' slack.
    return times != null
            && TimetableRules.score(grid.problem, Timetables.expand(grid, times)).valid()
        ? times
        : null;
  }

  private static Outcome<TimetableSolution> finish(Grid grid, Run<?> run, Outcome<int[]> outcome) {
    int[] found = outcome.solution();
    if (found == null) {
      return new Outcome<>(outcome.status(), null, null, outcome.reasons());
    }
    int[] times = WholeMinutes.tidy(grid, found);
    run.found(grid.cost(times));
    return new Outcome<>(
        outcome.status(), Timetables.expand(grid, times), outcome.bound(), List.of());
  }
}
