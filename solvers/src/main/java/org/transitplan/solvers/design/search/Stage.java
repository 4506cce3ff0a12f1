package org.transitplan.solvers.design.search;

import java.util.function.DoubleConsumer;

/**
 * What one annealing works on.
 *
 * @param fill whether a longer line is never worse
 * @param target an objective at which to stop
 * @param found hears the objective of each new best valid design
 */
record Stage(
    int minLines,
    int maxLines,
    Scorer.Factory scorers,
    Cooling cooling,
    boolean fill,
    double target,
    DoubleConsumer found) {}
