package org.transitplan.solvers.timetable.problem;

import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Range;

/**
 * A line to be timed.
 *
 * @param cycles the round trips of each bus
 * @param restMinutes the stay at a terminal
 */
public record Service(Line line, int buses, int cycles, Range headwayMinutes, Range restMinutes) {
  /** The most round trips of one line that a plan may ask for. */
  public static final int MOST_TRIPS = 10_000;

  public Service {
    if (buses < 1 || cycles < 1) {
      throw new IllegalArgumentException(
          "the line " + line.name() + " needs at least 1 bus and 1 cycle");
    }
  }

  public String name() {
    return line.name();
  }

  /** The trips in each direction. */
  public int trips() {
    return buses * cycles;
  }

  /** How many of the buses begin their day at the second terminal. */
  public int busesAtSecondTerminal(Operation operation) {
    return operation.bothTerminals() && !line.ring() ? buses / 2 : 0;
  }
}
