package org.transitplan.solvers.design.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Travel;

/**
 * Internal: the passengers per hour on each link of a line.
 *
 * @param out from each stop to the next
 * @param back on the same links in the same order, the other way
 */
public record LineLoads(List<Double> out, List<Double> back) {
  /** Those of each line of a valid design, by the assignment that its goal uses. */
  public static List<LineLoads> of(DesignProblem problem, DesignSolution solution) {
    Travel travel = new Travel(problem.network());
    List<Course> courses = Course.of(travel, solution.lines());
    Assignment assignment = new Assignment(problem, travel, courses);
    Tally tally =
        problem.operation() == null
            ? assignment.quickest()
            : assignment.byFrequency(
                solution.lines().stream()
                    .mapToDouble(line -> Objects.requireNonNull(line.frequency()))
                    .toArray());
    List<LineLoads> loads = new ArrayList<>();
    for (int course = 0; course < courses.size(); course += 2) {
      double[] back = tally.load(courses.get(course + 1));
      loads.add(
          new LineLoads(
              Arrays.stream(tally.load(courses.get(course))).boxed().toList(),
              IntStream.range(0, back.length)
                  .mapToObj(link -> back[back.length - 1 - link])
                  .toList()));
    }
    return loads;
  }
}
