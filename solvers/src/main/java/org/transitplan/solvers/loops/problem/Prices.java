package org.transitplan.solvers.loops.problem;

/** What a kilometre of one-way link costs to set up and keep, and what a litre of fuel costs. */
public record Prices(double setupPerKm, double upkeepPerKm, double fuelPerLitre) {
  public static final Prices NONE = new Prices(0, 0, 0);
}
