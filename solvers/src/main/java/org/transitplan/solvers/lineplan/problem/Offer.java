package org.transitplan.solvers.lineplan.problem;

import org.transitplan.solvers.model.Vehicle;

/**
 * A type of vehicle on a line, with its time and costs worked out.
 *
 * @param minutes one way; the mean of the two ways, if they differ
 * @param tripCost for one departure, out and back
 */
public record Offer(Vehicle vehicle, double minutes, double fixedCost, double tripCost) {
  public int seats() {
    return vehicle.seats().total();
  }

  public double cost(int departures) {
    return fixedCost + departures * tripCost;
  }

  /** How many vehicles so many departures keep busy, as a fraction. */
  public double vehicles(int departures, double periodMinutes) {
    return 2.0 * departures * minutes / vehicle.utilisation() / periodMinutes;
  }
}
