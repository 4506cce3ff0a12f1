package org.transitplan.solvers.school.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Vehicle;

/**
 * Pupils to take to school, or home again, and the buses for it.
 *
 * @param vehicles each with a depot
 * @param windows one for a place at most
 */
public record SchoolProblem(
    Network network,
    List<Vehicle> vehicles,
    List<Group> groups,
    List<Window> windows,
    SchoolSettings settings) {
  public SchoolProblem {
    vehicles = List.copyOf(vehicles);
    groups = List.copyOf(groups);
    windows = List.copyOf(windows);
    for (Vehicle vehicle : vehicles) {
      if (vehicle.depot() == null) {
        throw new IllegalArgumentException(vehicle.name() + " has no depot; give it one");
      }
    }
  }

  public SchoolProblem withVehicles(List<Vehicle> value) {
    return new SchoolProblem(network, value, groups, windows, settings);
  }

  public SchoolProblem withWindows(List<Window> value) {
    return new SchoolProblem(network, vehicles, groups, value, settings);
  }

  public SchoolProblem withSettings(SchoolSettings value) {
    return new SchoolProblem(network, vehicles, groups, windows, value);
  }

  /** The windows by the name of their place. */
  public Map<String, Window> windowsByPlace() {
    Map<String, Window> byPlace = new HashMap<>();
    windows.forEach(window -> byPlace.put(window.place(), window));
    return byPlace;
  }
}
