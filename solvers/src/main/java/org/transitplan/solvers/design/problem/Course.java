package org.transitplan.solvers.design.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.transitplan.solvers.model.Travel;

/** One direction of a line. */
final class Course {
  final int line;
  final int[] stops;

  /** The minutes from the first stop to each stop. */
  final double[] clock;

  private Course(Travel travel, int line, int[] stops) {
    this.line = line;
    this.stops = stops;
    clock = new double[stops.length];
    for (int i = 1; i < stops.length; i++) {
      clock[i] =
          clock[i - 1]
              + Objects.requireNonNull(travel.link(stops[i - 1], stops[i])).minutes().low();
    }
  }

  /** Each line's way out, followed by its way back. */
  static List<Course> of(Travel travel, List<DesignSolution.Service> lines) {
    List<Course> courses = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      int[] out = lines.get(line).stops().stream().mapToInt(travel::index).toArray();
      int[] back = new int[out.length];
      for (int i = 0; i < out.length; i++) {
        back[i] = out[out.length - 1 - i];
      }
      courses.add(new Course(travel, line, out));
      courses.add(new Course(travel, line, back));
    }
    return courses;
  }

  double minutes() {
    return clock[clock.length - 1];
  }
}
