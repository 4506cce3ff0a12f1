package org.transitplan.solvers.school.instance;

import java.util.List;
import org.transitplan.solvers.model.Seats;
import org.transitplan.solvers.model.Vehicle;

/**
 * Vehicles that no rule tells apart.
 *
 * @param count how many there are, but no more than there are pupils
 */
public record BusType(
    int id, int depot, Seats seats, double fixedCost, int count, List<Vehicle> vehicles) {
  public BusType {
    vehicles = List.copyOf(vehicles);
  }
}
