package org.transitplan.solvers.model;

/** What a vehicle costs to run: once if used at all, then by departure, distance and time. */
public record Costs(double fixed, double perTrip, double perKm, double perHour) {
  public static final Costs NONE = new Costs(0, 0, 0, 0);
}
