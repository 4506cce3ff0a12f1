package org.transitplan.solvers.lineplan.problem;

/**
 * The demand between two stops: that of the busier direction.
 *
 * @param from the stop that is declared first
 */
public record StopPair(String from, String to, double passengers) {}
