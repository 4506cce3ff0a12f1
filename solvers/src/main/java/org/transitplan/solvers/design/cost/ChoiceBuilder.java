package org.transitplan.solvers.design.cost;

import java.util.Arrays;
import org.transitplan.solvers.design.cost.Rides.Ride;

/** Sums a trip's itineraries up into a {@link Choice}. */
final class ChoiceBuilder {
  private static final int NONE = -1;

  private final Flows flows;
  private final double penaltyMinutes;

  /** The itineraries, one leg after another; those with the same first line are chained. */
  private Ride[] legs = new Ride[64];

  private int[] previous = new int[legs.length];
  private int legCount;
  private final int[] latest;
  private final int[] firstLines;
  private int options;

  /** Where each cell stands among the keys, if the key there agrees. */
  private final int[] placeOf;

  private int[] keys = new int[0];
  private double[] values = new double[0];
  private int size;

  ChoiceBuilder(Flows flows, double penaltyMinutes) {
    this.flows = flows;
    this.penaltyMinutes = penaltyMinutes;
    latest = new int[flows.frequency.length];
    firstLines = new int[latest.length];
    placeOf = new int[flows.cellCount()];
    Arrays.fill(latest, NONE);
  }

  void add(Ride[] itinerary, int rides) {
    if (legCount + rides > legs.length) {
      legs = Arrays.copyOf(legs, 2 * legs.length);
      previous = Arrays.copyOf(previous, legs.length);
    }
    int line = itinerary[0].line;
    if (latest[line] == NONE) {
      firstLines[options++] = line;
    }
    previous[legCount] = latest[line];
    latest[line] = legCount;
    for (int leg = 0; leg < rides; leg++) {
      legs[legCount++] = itinerary[leg];
    }
  }

  /** The choice between the itineraries added since the last one. */
  Choice build(int rides, double limitMinutes) {
    size = 2 * options;
    if (keys.length < size + 3 * legCount) {
      keys = new int[2 * (size + 3 * legCount)];
      values = new double[keys.length];
    }
    long lineBits = 0;
    for (int option = 0; option < options; option++) {
      lineBits |= sumUp(option, rides);
      latest[firstLines[option]] = NONE;
    }
    options = 0;
    legCount = 0;
    return new Choice(
        rides, limitMinutes, lineBits, Arrays.copyOf(keys, size), Arrays.copyOf(values, size));
  }

  private long sumUp(int option, int rides) {
    int start = size;
    int itineraries = 0;
    double minutes = 0;
    long lineBits = 0;
    for (int first = latest[firstLines[option]]; first != NONE; first = previous[first]) {
      itineraries++;
      for (int leg = 0; leg < rides; leg++) {
        Ride ride = legs[first + leg];
        minutes += ride.minutes;
        lineBits |= 1L << ride.line;
        count(flows.boardingCell(ride.line, ride.firstLink), start);
        count(flows.alightingCell(ride.line, ride.lastLink), start);
        if (leg > 0) {
          count(flows.changingCell(ride.line), start);
        }
      }
    }
    double each = 1.0 / itineraries;
    for (int i = start; i < size; i++) {
      values[i] *= each;
    }
    keys[2 * option] = firstLines[option];
    keys[2 * option + 1] = start;
    values[2 * option] = minutes * each + (rides - 1) * penaltyMinutes;
    return lineBits;
  }

  private void count(int cell, int start) {
    int place = placeOf[cell];
    if (place >= start && place < size && keys[place] == cell) {
      values[place]++;
    } else {
      placeOf[cell] = size;
      keys[size] = cell;
      values[size++] = 1;
    }
  }
}
