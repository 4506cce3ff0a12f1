package org.transitplan.solvers.loops.problem;

import org.jspecify.annotations.Nullable;

/**
 * What a plan must keep within. Null sets no limit.
 *
 * @param arriveWithinMinutes the latest arrival at any stop
 * @param arrivalTimeMinutes the sum of arrivals over stops and buses
 */
public record Limits(
    @Nullable Double arriveWithinMinutes,
    @Nullable Double arrivalTimeMinutes,
    @Nullable Double cost) {
  public static final Limits NONE = new Limits(null, null, null);
}
