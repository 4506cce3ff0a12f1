package org.transitplan.solvers.design.cost;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.transitplan.solvers.design.problem.Operation;
import org.transitplan.solvers.model.Range;

/**
 * The best frequencies if passengers stayed on the lines that they take now: each line's cost then
 * stands alone.
 */
final class Proposal {
  /** Bounds that keep the arithmetic finite where the problem sets none. */
  private static final double LEAST_PER_HOUR = 1e-3;

  private static final double MOST_PER_HOUR = 3600;

  final double[] frequency;

  /** By line: the frequency that just carries its load. */
  final double[] need;

  /** The loads beyond the highest frequency, and the buses beyond the count. */
  double violation;

  private final LiveAssignment assignment;
  private final Flows flows;
  private final Operation operation;
  private final int[] buses;
  private final double[] gain;

  Proposal(LiveAssignment assignment) {
    this.assignment = assignment;
    flows = assignment.flows;
    operation = assignment.instance.operation();
    frequency = new double[assignment.routes.length];
    need = new double[frequency.length];
    buses = new int[frequency.length];
    gain = new double[frequency.length];
  }

  /**
   * Sets each line to its wish, or to its need and a margin if that is more, as far as the limits
   * allow.
   */
  void make(IntToDoubleFunction wish, double margin) {
    Range allowed = operation.frequencyPerHour();
    double lowest = Math.min(allowed.high(), Math.max(allowed.low(), LEAST_PER_HOUR));
    violation = 0;
    long needed = 0;
    long wished = 0;
    for (int line = 0; line < frequency.length; line++) {
      buses[line] = 0;
      frequency[line] = flows.frequency[line];
      if (assignment.runs(line)) {
        need[line] = flows.peakLoad(line, assignment.routes[line]) / operation.room();
        violation += overload(line, allowed.high());
        double least = Math.min(allowed.high(), Math.max(lowest, need[line]));
        double wanted =
            Math.max(need[line] * (1 + margin), Math.min(MOST_PER_HOUR, wish.applyAsDouble(line)));
        frequency[line] = Math.min(allowed.high(), Math.max(least, wanted));
        buses[line] = buses(line, least);
        needed += buses[line];
        wished += buses(line, frequency[line]);
      }
    }
    Integer count = operation.vehicle().count();
    if (count != null && wished > count) {
      violation += Math.max(0, needed - count);
      ration(count - needed);
    }
  }

  /**
   * A line's cost is convex in its buses, so it is best to give each spare bus to the line that
   * gains most.
   */
  private void ration(long spare) {
    Arrays.setAll(gain, this::gain);
    for (long left = spare; left > 0; left--) {
      int best = 0;
      for (int line = 1; line < gain.length; line++) {
        best = gain[line] > gain[best] ? line : best;
      }
      buses[best]++;
      gain[best] = gain(best);
    }
    for (int line = 0; line < frequency.length; line++) {
      frequency[line] = frequencyWith(line, buses[line]);
    }
  }

  private double gain(int line) {
    return !assignment.runs(line) || buses[line] >= buses(line, frequency[line])
        ? Double.NEGATIVE_INFINITY
        : cost(line, frequencyWith(line, buses[line]))
            - cost(line, frequencyWith(line, buses[line] + 1));
  }

  private double frequencyWith(int line, int count) {
    return count >= buses(line, frequency[line])
        ? frequency[line]
        : Math.max(count, 5e-7) * 60 / roundTrip(line);
  }

  /**
   * The frequency at which a line's waiting and running cost least; {@code pull} is as in {@link
   * Flows}.
   */
  double economic(int line, double pull) {
    double now = flows.frequency[line];
    double benefit =
        operation.passengerWeight()
            * (Flows.HALF_HOUR_MINUTES * flows.waiting(line) + Math.max(0, -pull) * now * now);
    double price =
        operation.operatorWeight() * roundTrip(line)
            + operation.passengerWeight() * Math.max(0, pull);
    return benefit <= 0 ? 0 : Math.sqrt(benefit / price);
  }

  /** The part of the objective that changes with a line's frequency. */
  double cost(int line, double perHour) {
    return operation.passengerWeight() * Flows.HALF_HOUR_MINUTES * flows.waiting(line) / perHour
        + operation.operatorWeight() * roundTrip(line) * perHour;
  }

  /** The departures per hour that a line lacks at this frequency. */
  double overload(int line, double perHour) {
    return need[line] > perHour * (1 + 1e-9) ? need[line] - perHour : 0;
  }

  int buses(int line, double perHour) {
    return (int) Math.ceil(perHour * roundTrip(line) / 60 - 9e-7);
  }

  private double roundTrip(int line) {
    return assignment.routes[line].roundTripMinutes();
  }
}
