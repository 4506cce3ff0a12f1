package org.transitplan.solvers.loops.problem;

/** The passengers who get on and off at a stop. */
public record StopCount(String stop, double boarding, double alighting) {}
