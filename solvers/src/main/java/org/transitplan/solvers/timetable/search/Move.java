package org.transitplan.solvers.timetable.search;

/** A family of random changes. */
interface Move {
  /** Tries one change at a temperature, and tells the work done, in steps of roughly equal time. */
  int attempt(double temperature);
}
