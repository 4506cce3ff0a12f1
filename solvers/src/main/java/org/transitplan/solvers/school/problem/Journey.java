package org.transitplan.solvers.school.problem;

import java.util.List;
import org.transitplan.solvers.model.Vehicle;

/**
 * A route as the rules follow it.
 *
 * @param bus its number, from 1 in the solution's order
 * @param leaves when it has to leave its depot
 * @param returns when it is back there
 */
public record Journey(
    int bus,
    Vehicle vehicle,
    double leaves,
    double returns,
    double drivingMinutes,
    double penalty,
    List<Halt> halts,
    List<Ride> rides) {
  public Journey {
    halts = List.copyOf(halts);
    rides = List.copyOf(rides);
  }

  /** A call, when the bus moves on and who is aboard then. */
  public record Halt(SchoolSolution.Call call, double departure, Load aboard) {}

  /**
   * Pupils of one group who get on and off together.
   *
   * @param stop where they board in the morning, or alight in the afternoon
   * @param boards the start of service where they board
   * @param alights the start of service where they alight
   * @param minutes the ride, which starts when the bus leaves
   */
  public record Ride(
      Group group,
      int count,
      String stop,
      double walkMinutes,
      double boards,
      double alights,
      double minutes) {}
}
