package org.transitplan.solvers.model;

/** A vehicle's places. Girls and boys fill their own seats, then the shared ones. */
public record Seats(int shared, int girls, int boys, int wheelchairs) {
  public static Seats of(int shared) {
    return new Seats(shared, 0, 0, 0);
  }

  public int total() {
    return shared + girls + boys + wheelchairs;
  }
}
