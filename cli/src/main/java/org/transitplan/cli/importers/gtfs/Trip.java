package org.transitplan.cli.importers.gtfs;

import java.util.List;

/**
 * One departure of the day.
 *
 * @param stops those of the calls, which make up its pattern
 */
record Trip(
    Route route, String direction, List<String> stops, List<Call> calls, int leavesSeconds) {
  /** A stay at a station, in seconds since the trip left its first. */
  record Call(String stop, int arrival, int departure, boolean boards, boolean alights) {}

  int leavesMinutes() {
    return Math.round(leavesSeconds / 60f);
  }

  Trip leavingAt(int seconds) {
    return new Trip(route, direction, stops, calls, seconds);
  }
}
