package org.transitplan.solvers.lineplan.problem;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A target to miss by as little as possible.
 *
 * @param target the most to spend or the fewest to carry direct; null for no cost, or for everyone
 * @param weight the price of each unit by which the target is missed
 * @param priority a goal is never traded for one with a higher number
 */
public record Goal(Figure figure, @Nullable Double target, double weight, int priority) {
  /** What a goal is about. */
  public enum Figure {
    COST,
    DIRECT
  }

  public Goal {
    if (!(weight >= 0)) {
      throw new IllegalArgumentException("a goal's weight is " + weight + "; give 0 or more");
    }
  }

  public static Goal leastCost() {
    return new Goal(Figure.COST, null, 1, 1);
  }

  public static Goal mostDirect() {
    return new Goal(Figure.DIRECT, null, 1, 1);
  }

  /** The target, given how many passengers there are in all. */
  public double targetAmong(double passengers) {
    return requireNonNullElse(target, figure == Figure.COST ? 0 : passengers);
  }

  /** By how much a plan misses the target, before weighting. */
  public double miss(Usage usage) {
    double aim = targetAmong(usage.passengers());
    return Usage.tidy(
        Math.max(0, figure == Figure.COST ? usage.cost() - aim : aim - usage.direct()));
  }
}
