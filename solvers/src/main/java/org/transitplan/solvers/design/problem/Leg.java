package org.transitplan.solvers.design.problem;

/** A ride without a change, between two positions of a course. */
record Leg(Course course, int board, int alight) {
  int from() {
    return course.stops[board];
  }

  int to() {
    return course.stops[alight];
  }

  double minutes() {
    return course.clock[alight] - course.clock[board];
  }
}
