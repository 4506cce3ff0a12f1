package org.transitplan.solvers.model;

/** A vehicle's use of fuel when empty, and the extra for each tonne aboard. */
public record Fuel(double litresPerKm, double litresPerKmPerTonne) {
  public static final Fuel NONE = new Fuel(0, 0);
}
