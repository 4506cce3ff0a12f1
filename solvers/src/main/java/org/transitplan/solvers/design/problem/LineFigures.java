package org.transitplan.solvers.design.problem;

import org.jspecify.annotations.Nullable;

/**
 * What the rules work out for one line.
 *
 * @param buses null unless the goal is total cost
 * @param peakLoadPerHour the passengers on the busiest link, which leads from {@code peakFrom} to
 *     {@code peakTo}
 */
public record LineFigures(
    DesignSolution.Service service,
    double roundTripMinutes,
    @Nullable Integer buses,
    double peakLoadPerHour,
    String peakFrom,
    String peakTo) {}
