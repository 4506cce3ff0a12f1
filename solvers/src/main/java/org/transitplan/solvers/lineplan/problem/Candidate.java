package org.transitplan.solvers.lineplan.problem;

import java.util.List;

/**
 * A line that may run, both ways over the same stops. It is a ring if it ends where it starts.
 *
 * @param terms the types of vehicle that it may use; if there are none, it may use any
 */
public record Candidate(String name, List<String> stops, List<Terms> terms) {
  public Candidate {
    if (stops.size() < 2) {
      throw new IllegalArgumentException("the line " + name + " needs two stops or more");
    }
    stops = List.copyOf(stops);
    terms = List.copyOf(terms);
  }

  public static Candidate of(String name, List<String> stops) {
    return new Candidate(name, stops, List.of());
  }
}
