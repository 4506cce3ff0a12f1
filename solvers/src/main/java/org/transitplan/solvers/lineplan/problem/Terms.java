package org.transitplan.solvers.lineplan.problem;

import org.jspecify.annotations.Nullable;

/**
 * The terms on which a type of vehicle runs a line.
 *
 * @param minutes the one-way time, or null for that of the links
 * @param fixedCost the cost of running at all, or null for the vehicle's own
 * @param tripCost the cost of a departure, out and back, or null for what the vehicle's rates give
 */
public record Terms(
    String vehicle,
    @Nullable Double minutes,
    @Nullable Double fixedCost,
    @Nullable Double tripCost) {}
