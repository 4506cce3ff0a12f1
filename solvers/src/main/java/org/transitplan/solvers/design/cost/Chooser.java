package org.transitplan.solvers.design.cost;

import org.transitplan.solvers.design.cost.Rides.Ride;

/**
 * Finds a trip's itineraries: the fewest changes, two at most, and not much slower than the
 * quickest.
 */
final class Chooser {
  private static final double DIRECT_TOLERANCE = 1.5;
  private static final double CHANGING_TOLERANCE = 1.1;
  private static final double TIE_MINUTES = 1e-9;

  private final Rides rides;
  private final ChoiceBuilder builder;
  private final Ride[] legs = new Ride[3];

  /** By leg: the stops where it may end, if one more ride is to reach the destination. */
  private final int[][] changes;

  /** The least time from each stop near the origin to the destination in two rides. */
  private final double[] twoRides;

  private int destination;

  Chooser(Rides rides, ChoiceBuilder builder) {
    this.rides = rides;
    this.builder = builder;
    changes = new int[2][rides.least.length];
    twoRides = new double[rides.least.length];
  }

  Choice choose(int from, int to) {
    destination = to;
    if (rides.first(from, to) != null) {
      double limit = rides.least[from][to] * DIRECT_TOLERANCE + TIE_MINUTES;
      lastRide(0, from, limit);
      return builder.build(1, limit);
    }
    if (rides.meet(from, to)) {
      double limit = leastInTwoRides(from) * CHANGING_TOLERANCE + TIE_MINUTES;
      lastTwoRides(0, from, limit);
      return builder.build(2, limit);
    }
    return threeRides(from);
  }

  private Choice threeRides(int from) {
    int[] stops = changes[0];
    int count = nearBoth(from, from, stops);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      twoRides[i] = leastInTwoRides(stops[i]);
      least = Math.min(least, rides.least[from][stops[i]] + twoRides[i]);
    }
    if (Double.isInfinite(least)) {
      return Choice.IMPOSSIBLE;
    }
    double limit = least * CHANGING_TOLERANCE + TIE_MINUTES;
    for (int i = 0; i < count; i++) {
      if (rides.least[from][stops[i]] + twoRides[i] <= limit) {
        for (Ride ride = rides.first(from, stops[i]); ride != null; ride = ride.next) {
          if (ride.minutes + twoRides[i] <= limit) {
            legs[0] = ride;
            lastTwoRides(1, stops[i], limit - ride.minutes);
          }
        }
      }
    }
    return builder.build(3, limit);
  }

  private double leastInTwoRides(int from) {
    int[] stops = changes[1];
    double least = Double.POSITIVE_INFINITY;
    for (int i = nearBoth(from, destination, stops) - 1; i >= 0; i--) {
      double minutes = rides.least[from][stops[i]] + rides.least[stops[i]][destination];
      least = minutes < least ? minutes : least;
    }
    return least;
  }

  private void lastTwoRides(int leg, int from, double minutesLeft) {
    int[] stops = changes[1];
    for (int i = nearBoth(from, destination, stops) - 1; i >= 0; i--) {
      double spare = minutesLeft - rides.least[stops[i]][destination];
      if (rides.least[from][stops[i]] <= spare) {
        for (Ride ride = rides.first(from, stops[i]); ride != null; ride = ride.next) {
          if (ride.minutes <= spare) {
            legs[leg] = ride;
            lastRide(leg + 1, stops[i], minutesLeft - ride.minutes);
          }
        }
      }
    }
  }

  private void lastRide(int leg, int from, double minutesLeft) {
    for (Ride ride = rides.first(from, destination); ride != null; ride = ride.next) {
      if (ride.minutes <= minutesLeft) {
        legs[leg] = ride;
        builder.add(legs, leg + 1);
      }
    }
  }

  private int nearBoth(int one, int other, int[] into) {
    int count = 0;
    for (int word = 0; word < rides.near[one].length; word++) {
      for (long bits = rides.near[one][word] & rides.near[other][word];
          bits != 0;
          bits &= bits - 1) {
        into[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }
}
