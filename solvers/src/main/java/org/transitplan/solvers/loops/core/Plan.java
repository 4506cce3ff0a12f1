package org.transitplan.solvers.loops.core;

import java.util.List;

/** Loops with their arrival time and cost. */
public record Plan(List<Tour> tours, double minutes, double cost) {}
