package org.transitplan.solvers.design.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The itineraries that a trip considers under total cost: the fewest changes, and not much slower
 * than the quickest.
 */
final class RouteChoice {
  private static final int MOST_RIDES = 3;
  private static final double DIRECT_TOLERANCE = 1.5;
  private static final double CHANGING_TOLERANCE = 1.1;
  private static final double TIE_MINUTES = 1e-9;

  private final List<List<Leg>> leaving = new ArrayList<>();

  RouteChoice(List<Course> courses, int places) {
    for (int place = 0; place < places; place++) {
      leaving.add(new ArrayList<>());
    }
    for (Course course : courses) {
      for (int board = 0; board < course.stops.length; board++) {
        for (int alight = board + 1; alight < course.stops.length; alight++) {
          leaving.get(course.stops[board]).add(new Leg(course, board, alight));
        }
      }
    }
  }

  Destination towards(int stop) {
    return new Destination(stop);
  }

  /** The choices of all who travel to one stop. */
  final class Destination {
    /**
     * The least riding time to the destination, by the exact number of rides and the starting stop.
     */
    private final double[][] least = new double[MOST_RIDES + 1][leaving.size()];

    private Destination(int stop) {
      for (double[] row : least) {
        Arrays.fill(row, Double.POSITIVE_INFINITY);
      }
      least[0][stop] = 0;
      for (int rides = 1; rides <= MOST_RIDES; rides++) {
        for (List<Leg> legs : leaving) {
          for (Leg leg : legs) {
            least[rides][leg.from()] =
                Math.min(least[rides][leg.from()], leg.minutes() + least[rides - 1][leg.to()]);
          }
        }
      }
    }

    /** Empty if the trip takes more than two changes. */
    List<List<Leg>> from(int origin) {
      List<List<Leg>> found = new ArrayList<>();
      for (int rides = 1; rides <= MOST_RIDES && found.isEmpty(); rides++) {
        if (Double.isFinite(least[rides][origin])) {
          double tolerance = rides == 1 ? DIRECT_TOLERANCE : CHANGING_TOLERANCE;
          extend(
              new ArrayList<>(),
              origin,
              rides,
              least[rides][origin] * tolerance + TIE_MINUTES,
              found);
        }
      }
      return found;
    }

    // No line can come twice, for staying aboard would then have saved a change.
    private void extend(
        List<Leg> soFar, int stop, int ridesLeft, double minutesLeft, List<List<Leg>> found) {
      if (ridesLeft == 0) {
        found.add(List.copyOf(soFar));
        return;
      }
      for (Leg leg : leaving.get(stop)) {
        if (leg.minutes() + least[ridesLeft - 1][leg.to()] <= minutesLeft) {
          soFar.add(leg);
          extend(soFar, leg.to(), ridesLeft - 1, minutesLeft - leg.minutes(), found);
          soFar.remove(soFar.size() - 1);
        }
      }
    }
  }
}
