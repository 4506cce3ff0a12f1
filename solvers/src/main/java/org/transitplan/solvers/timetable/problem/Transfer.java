package org.transitplan.solvers.timetable.problem;

import org.jspecify.annotations.Nullable;

/** The passengers whom each arriving bus of one line brings for another line. */
public record Transfer(Side from, Side to, double walkMinutes, double passengers) {
  /**
   * A line at a stop.
   *
   * @param towards a stop further on, which picks the direction; null for every call there
   */
  public record Side(String line, String stop, @Nullable String towards) {}
}
