package org.transitplan.solvers.model;

import org.jspecify.annotations.Nullable;

/**
 * A point of the network.
 *
 * @param bays how many buses fit at once, or null for any number
 * @param admits whom a school is for
 */
public record Place(
    String name,
    Role role,
    @Nullable String label,
    @Nullable Position position,
    @Nullable Integer bays,
    Gender admits) {

  /** What a place is for. */
  public enum Role {
    STOP,
    DEPOT,
    SCHOOL,
    HOME
  }

  public static Place stop(String name) {
    return of(name, Role.STOP, null);
  }

  public static Place of(String name, Role role, @Nullable Position position) {
    return new Place(name, role, null, position, null, Gender.ANY);
  }
}
