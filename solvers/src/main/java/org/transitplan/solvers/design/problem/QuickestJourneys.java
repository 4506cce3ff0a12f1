package org.transitplan.solvers.design.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The least riding time plus penalties from one stop, found one ride at a time. Ties go to fewer
 * changes.
 */
final class QuickestJourneys {
  private static final double TIE_MINUTES = 1e-9;

  /** Each boarding is charged the penalty here, the first one too. */
  private final double[] charged;

  private final Leg[] lastLeg;
  private final double penaltyMinutes;

  QuickestJourneys(List<Course> courses, int places, int origin, double penaltyMinutes) {
    this.penaltyMinutes = penaltyMinutes;
    charged = new double[places];
    lastLeg = new Leg[places];
    Arrays.fill(charged, Double.POSITIVE_INFINITY);
    charged[origin] = 0;
    boolean improved = true;
    while (improved) {
      improved = false;
      double[] before = charged.clone();
      for (Course course : courses) {
        improved |= ride(course, before);
      }
    }
  }

  private boolean ride(Course course, double[] before) {
    boolean improved = false;
    int board = 0;
    for (int i = 1; i < course.stops.length; i++) {
      int stop = course.stops[i];
      double aboard = before[course.stops[board]] + course.clock[i] - course.clock[board];
      if (aboard + penaltyMinutes < charged[stop] - TIE_MINUTES) {
        charged[stop] = aboard + penaltyMinutes;
        lastLeg[stop] = new Leg(course, board, i);
        improved = true;
      }
      if (before[stop] < aboard - TIE_MINUTES) {
        board = i;
      }
    }
    return improved;
  }

  double minutes(int to) {
    return charged[to] - penaltyMinutes;
  }

  /** The rides to a stop, last first; empty if it cannot be reached. */
  List<Leg> legs(int to) {
    List<Leg> legs = new ArrayList<>();
    for (Leg leg = lastLeg[to]; leg != null; leg = lastLeg[leg.from()]) {
      legs.add(leg);
    }
    return legs;
  }
}
