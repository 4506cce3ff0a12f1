package org.transitplan.solvers.model;

import java.util.List;

/** Who travels over a period. Each ordered pair of different stops is listed once at most. */
public record Demand(double periodMinutes, List<Trip> trips) {
  public Demand {
    trips = List.copyOf(trips);
  }
}
