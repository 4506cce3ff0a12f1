package org.transitplan.solvers.school.problem;

import org.transitplan.solvers.model.Words;

/** The longest walk to a stop, as a time or as a straight-line distance. */
public record WalkLimit(double amount, Measure measure) {
  public static final WalkLimit NONE = minutes(Double.POSITIVE_INFINITY);

  /** The unit of the amount. */
  public enum Measure {
    MINUTES,
    KILOMETRES
  }

  public static WalkLimit minutes(double minutes) {
    return new WalkLimit(minutes, Measure.MINUTES);
  }

  public static WalkLimit km(double km) {
    return new WalkLimit(km, Measure.KILOMETRES);
  }

  public double inMinutes(double walkingKmh) {
    return measure == Measure.MINUTES ? amount : 60 * amount / walkingKmh;
  }

  /**
   * A walk of so many minutes in this limit's own unit, rounded up so that it would do as a limit.
   */
  public String describe(double minutes, double walkingKmh) {
    if (measure == Measure.MINUTES) {
      return Words.number(Math.ceil(minutes * 100 - 1e-6) / 100) + " min";
    }
    double metres = Math.ceil(minutes / 60 * walkingKmh * 1000 - 1e-6);
    return metres < 2000
        ? Words.number(metres) + " m"
        : Words.number(Math.ceil(metres / 10) / 100) + " km";
  }
}
