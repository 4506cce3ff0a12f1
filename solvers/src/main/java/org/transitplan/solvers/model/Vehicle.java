package org.transitplan.solvers.model;

import org.jspecify.annotations.Nullable;

/**
 * A type of vehicle.
 *
 * @param count how many there are, or null for as many as needed
 * @param utilisation the share of the period that one can be in service, above 0 and up to 1
 */
public record Vehicle(
    String name,
    @Nullable Integer count,
    Seats seats,
    double utilisation,
    @Nullable String depot,
    Costs costs,
    Fuel fuel) {

  public static Vehicle of(String name, @Nullable Integer count, int seats) {
    return new Vehicle(name, count, Seats.of(seats), 1, null, Costs.NONE, Fuel.NONE);
  }
}
