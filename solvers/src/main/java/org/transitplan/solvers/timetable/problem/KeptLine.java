package org.transitplan.solvers.timetable.problem;

import java.util.List;
import org.transitplan.solvers.model.Line;

/**
 * A line whose times are given, such as a train that the buses must meet.
 *
 * @param departing when trips leave the first terminal
 * @param returning when trips leave the second terminal
 */
public record KeptLine(Line line, List<Double> departing, List<Double> returning) {
  public KeptLine {
    departing = departing.stream().sorted().toList();
    returning = returning.stream().sorted().toList();
    if (line.ring() && !returning.isEmpty()) {
      throw new IllegalArgumentException("the ring " + line.name() + " has no way back");
    }
  }
}
