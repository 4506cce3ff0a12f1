package org.transitplan.solvers.model;

/** The values from {@code low} to {@code high}, both included; {@code high} may be infinite. */
public record Range(double low, double high) {
  /** Every value from zero up. */
  public static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

  public Range {
    if (!(low <= high)) {
      throw new IllegalArgumentException("the range " + low + ".." + high + " is empty");
    }
  }

  public static Range exactly(double value) {
    return new Range(value, value);
  }

  public static Range atLeast(double low) {
    return new Range(low, Double.POSITIVE_INFINITY);
  }

  public static Range atMost(double high) {
    return new Range(0, high);
  }

  public boolean contains(double value, double slack) {
    return value >= low - slack && value <= high + slack;
  }
}
