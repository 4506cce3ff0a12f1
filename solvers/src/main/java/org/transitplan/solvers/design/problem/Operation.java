package org.transitplan.solvers.design.problem;

import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Vehicle;

/**
 * The buses and the weights of {@link Goal#TOTAL_COST}.
 *
 * @param loadFactor the passengers allowed per seat
 * @param passengerWeight the cost of a passenger's minute
 * @param operatorWeight the cost of a bus's minute
 */
public record Operation(
    Vehicle vehicle,
    Range frequencyPerHour,
    double loadFactor,
    double passengerWeight,
    double operatorWeight) {
  /** The most passengers that one bus may carry. */
  public double room() {
    return loadFactor * vehicle.seats().total();
  }

  /** With so many buses, or null for as many as needed. */
  public Operation withCount(@Nullable Integer count) {
    Vehicle counted =
        new Vehicle(
            vehicle.name(),
            count,
            vehicle.seats(),
            vehicle.utilisation(),
            vehicle.depot(),
            vehicle.costs(),
            vehicle.fuel());
    return new Operation(counted, frequencyPerHour, loadFactor, passengerWeight, operatorWeight);
  }

  public Operation withFrequency(Range perHour) {
    return new Operation(vehicle, perHour, loadFactor, passengerWeight, operatorWeight);
  }
}
