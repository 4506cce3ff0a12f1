package org.transitplan.solvers.timetable.obstacles;

import java.util.List;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.Legs;
import org.transitplan.solvers.timetable.problem.TimetableProblem;

/** What can be seen to stand in a timetable's way without a solver. */
public final class Obstacles {
  private Obstacles() {}

  /** If there are none, every line can keep its own rules, and only bays can still run out. */
  public static List<Reason> of(TimetableProblem problem) {
    Travel travel = new Travel(problem.network());
    List<Reason> lines =
        problem.services().stream()
            .map(service -> new Legs(service, problem.operation(), travel))
            .filter(legs -> !Grid.workable(legs))
            .map(legs -> new LineObstacle(legs).reason())
            .toList();
    if (!lines.isEmpty()
        || problem.network().places().stream().allMatch(place -> place.bays() == null)) {
      return lines;
    }
    Grid grid = new Grid(problem);
    return grid.busyStops.stream()
        .flatMap(stop -> new BayObstacle(grid, stop).reason().stream())
        .toList();
  }
}
