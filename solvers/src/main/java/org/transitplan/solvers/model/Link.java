package org.transitplan.solvers.model;

import org.jspecify.annotations.Nullable;

/**
 * A one-way link; a two-way link is two of them.
 *
 * @param capacity how many vehicles may pass, or null for any number
 */
public record Link(
    String from, String to, Range minutes, @Nullable Double lengthKm, @Nullable Integer capacity) {

  public static Link of(String from, String to, double minutes) {
    return new Link(from, to, Range.exactly(minutes), null, null);
  }

  public Link reversed() {
    return new Link(to, from, minutes, lengthKm, capacity);
  }
}
