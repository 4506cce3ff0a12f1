package org.transitplan.solvers.loops.problem;

import java.util.List;

/**
 * A loop and the buses that run it together.
 *
 * @param stops the hub, then the stops served, without the hub again
 */
public record Loop(List<String> stops, String vehicle, int buses) {
  public Loop {
    stops = List.copyOf(stops);
  }
}
