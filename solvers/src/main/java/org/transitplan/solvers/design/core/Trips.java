package org.transitplan.solvers.design.core;

import java.util.Arrays;
import java.util.List;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Trip;

/** The trips that anyone makes, per hour, numbered in the order of their origins. */
public final class Trips {
  private final int[] first;
  private final int[] from;
  private final int[] to;
  private final double[] perHour;
  private final double totalPerHour;

  Trips(Demand demand, Travel travel) {
    List<Trip> made =
        demand.trips().stream()
            .filter(trip -> trip.passengers() > 0 && !trip.from().equals(trip.to()))
            .toList();
    first = new int[travel.size() + 1];
    made.forEach(trip -> first[travel.index(trip.from()) + 1]++);
    for (int stop = 0; stop < travel.size(); stop++) {
      first[stop + 1] += first[stop];
    }
    int[] next = first.clone();
    from = new int[made.size()];
    to = new int[made.size()];
    perHour = new double[made.size()];
    for (Trip trip : made) {
      int origin = travel.index(trip.from());
      int number = next[origin]++;
      from[number] = origin;
      to[number] = travel.index(trip.to());
      perHour[number] = trip.passengers() * 60 / demand.periodMinutes();
    }
    totalPerHour = Arrays.stream(perHour).sum();
  }

  public int count() {
    return from.length;
  }

  /** The number of a stop's first trip; its last comes just before the next stop's first. */
  public int first(int origin) {
    return first[origin];
  }

  public int from(int trip) {
    return from[trip];
  }

  public int to(int trip) {
    return to[trip];
  }

  public double perHour(int trip) {
    return perHour[trip];
  }

  public double totalPerHour() {
    return totalPerHour;
  }

  /** A trip's part of all passengers. */
  public double share(int trip) {
    return perHour[trip] / totalPerHour;
  }
}
