package org.transitplan.solvers.design.problem;

/** What a network design minimises. */
public enum Goal {
  /** The mean over all trips of the least riding time plus a penalty for each change. */
  TRIP_TIME,
  /** The sum of the lines' one-way times. */
  ROUTE_TIME,
  /** Weighted passenger minutes and bus minutes per hour; this goal also sets frequencies. */
  TOTAL_COST
}
