package org.transitplan.solvers.timetable.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.KeptLine;
import org.transitplan.solvers.timetable.problem.Operation;
import org.transitplan.solvers.timetable.problem.Service;
import org.transitplan.solvers.timetable.problem.TimetableProblem;

/**
 * The unit of time: the longest that divides every duration which a departure depends on. Rounding
 * departures down to it loses no connection, so the best timetable in ticks is the best of all.
 *
 * @param exact false if some duration had to be rounded, in which case nothing can be proven
 */
public record Ticks(int perMinute, boolean exact) {
  private static final int FINEST = 6000;
  private static final double NOISE = 1e-7;

  /** Longer than any timetable, yet short enough to add up without overflow. */
  static final int ENDLESS_MINUTES = 2 * TimetableProblem.HORIZON_MINUTES;

  static Ticks of(TimetableProblem problem, Travel travel) {
    Operation operation = problem.operation();
    List<Double> minutes =
        new ArrayList<>(List.of(operation.startMinutes(), operation.dwellMinutes()));
    problem
        .transfers()
        .forEach(transfer -> minutes.add(operation.alightingMinutes() + transfer.walkMinutes()));
    for (Service service : problem.services()) {
      Circuit circuit = new Circuit(service.line());
      for (Range range :
          List.of(
              service.restMinutes(),
              circuit.runningMinutes(0, travel),
              circuit.runningMinutes(circuit.turn(), travel))) {
        minutes.add(range.low());
        minutes.add(Math.min(range.high(), ENDLESS_MINUTES));
      }
    }
    for (KeptLine kept : problem.kept()) {
      minutes.addAll(kept.departing());
      minutes.addAll(kept.returning());
    }
    return IntStream.rangeClosed(1, FINEST)
        .filter(count -> FINEST % count == 0)
        .filter(
            count ->
                minutes.stream()
                    .allMatch(
                        value ->
                            Math.abs(value * count - Math.rint(value * count)) < NOISE * count))
        .mapToObj(count -> new Ticks(count, true))
        .findFirst()
        .orElse(new Ticks(FINEST, false));
  }

  /** The least whole number of minutes that is no shorter. */
  public static int wholeAbove(double minutes) {
    return (int) Math.ceil(Math.min(minutes, ENDLESS_MINUTES) - NOISE);
  }

  /** The greatest whole number of minutes that is no longer. */
  public static int wholeBelow(double minutes) {
    return (int) Math.floor(Math.min(minutes, ENDLESS_MINUTES) + NOISE);
  }

  public int above(double minutes) {
    return (int) Math.ceil((Math.min(minutes, ENDLESS_MINUTES) - NOISE) * perMinute);
  }

  public int below(double minutes) {
    return (int) Math.floor((Math.min(minutes, ENDLESS_MINUTES) + NOISE) * perMinute);
  }

  public double minutes(int ticks) {
    return (double) ticks / perMinute;
  }

  int endless() {
    return ENDLESS_MINUTES * perMinute;
  }

  /** A range in ticks, widened if need be so that a single value is never lost. */
  Span around(Range minutes) {
    return new Span(below(minutes.low()), above(minutes.high()));
  }
}
