package org.transitplan.solvers.run;

/** A new best objective, and how long into the run it came. */
public record Improvement(double seconds, double objective) {}
