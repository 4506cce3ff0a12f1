package org.transitplan.dsl.quantity;

import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Limits;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Words;

/** What any quantity must satisfy, whether it stands in a statement or in a cell. */
public final class Bounds {
  private Bounds() {}

  /** The value, if it is not negative, not too large, and whole where it must be. */
  public static double checked(double value, Dimension dimension) throws Refusal {
    if (value < 0) {
      throw new Refusal(Code.BAD_NUMBER, "this cannot be negative; give 0 or more");
    }
    if (dimension == Dimension.WHOLE && value != Math.rint(value)) {
      throw new Refusal(
          Code.BAD_NUMBER,
          "this must be a whole number, such as " + Words.number(Math.ceil(value)));
    }
    return limited(value, dimension);
  }

  /** The value, if it is not too large. */
  public static double limited(double value, Dimension dimension) throws Refusal {
    double limit =
        switch (dimension) {
          case WHOLE -> Limits.WHOLE_NUMBER;
          case DURATION, CLOCK, DURATION_PER_PUPIL -> Limits.MINUTES;
          default -> Limits.NUMBER;
        };
    if (!(Math.abs(value) <= limit)) {
      String unit = limit == Limits.MINUTES ? " min" : "";
      throw new Refusal(
          Code.TOO_LARGE,
          "this is above the limit of "
              + Words.number(limit)
              + unit
              + "; check the number and its unit");
    }
    // Adding zero turns -0 into 0.
    return value + 0.0;
  }

  public static Range range(double low, double high) throws Refusal {
    if (low > high) {
      throw new Refusal(Code.BAD_RANGE, "this range runs backwards; put the smaller value first");
    }
    return new Range(low, high);
  }

  /** Minutes after midnight for hours, minutes and seconds as written. */
  public static double clock(String hours, String minutes, String seconds) throws Refusal {
    if (hours.length() > 4
        || minutes.length() != 2
        || seconds.length() != 2
        || minutes.charAt(0) > '5'
        || seconds.charAt(0) > '5') {
      throw new Refusal(
          Code.BAD_NUMBER,
          "this is not a clock time; write one like 6:05 or 6:05:30, with minutes and seconds below 60");
    }
    return Integer.parseInt(hours) * 60
        + Integer.parseInt(minutes)
        + Integer.parseInt(seconds) / 60.0;
  }
}
