package org.transitplan.cli.importers.gtfs;

import org.transitplan.solvers.model.Words;

/** The minutes of the service day in which trips must leave; the end is not included. */
public record Hours(int fromMinutes, int untilMinutes) {
  public static final Hours ALL_DAY = new Hours(0, Integer.MAX_VALUE);

  boolean contains(Trip trip) {
    return trip.leavesMinutes() >= fromMinutes && trip.leavesMinutes() < untilMinutes;
  }

  String words() {
    return equals(ALL_DAY)
        ? "all day"
        : "between " + Words.clock(fromMinutes) + " and " + Words.clock(untilMinutes);
  }
}
