package org.transitplan.solvers.model;

/**
 * Travel between positions where no path of links exists.
 *
 * @param grid whether vehicles keep to north-south and east-west streets
 * @param stepMinutes what times are rounded to, or 0 to leave them as they are
 */
public record Beeline(
    boolean grid, double speedKmh, double detour, Rounding rounding, double stepMinutes) {
  /** Keeps a time that is a whole number of steps but for floating-point error where it is. */
  private static final double NOISE = 1e-9;

  /** Which way a time between two steps goes. */
  public enum Rounding {
    NEAREST,
    UP,
    DOWN
  }

  public static Beeline straight(double speedKmh) {
    return new Beeline(false, speedKmh, 1, Rounding.NEAREST, 0);
  }

  public double km(Position from, Position to) {
    return detour * (grid ? from.gridKm(to) : from.straightKm(to));
  }

  public double minutes(Position from, Position to) {
    return minutesFor(km(from, to));
  }

  /** The rounded time for a distance that already includes the detour. */
  public double minutesFor(double km) {
    double minutes = 60 * km / speedKmh;
    if (stepMinutes == 0) {
      return minutes;
    }
    double steps = minutes / stepMinutes;
    return stepMinutes
        * switch (rounding) {
          case NEAREST -> Math.floor(steps + 0.5);
          case UP -> Math.ceil(steps - NOISE) + 0.0;
          case DOWN -> Math.floor(steps + NOISE);
        };
  }
}
