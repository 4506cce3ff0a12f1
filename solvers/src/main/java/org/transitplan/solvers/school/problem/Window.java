package org.transitplan.solvers.school.problem;

import org.transitplan.solvers.model.Range;

/**
 * When service may start at a place. At a depot, {@code hard} bounds leaving and returning, and
 * {@code preferred} is ignored.
 */
public record Window(String place, Range hard, Range preferred) {
  public static Window of(String place, double opens, double closes) {
    Range hard = new Range(opens, closes);
    return new Window(place, hard, hard);
  }
}
