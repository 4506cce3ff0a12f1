package org.transitplan.solvers.timetable.problem;

import static org.transitplan.solvers.timetable.problem.TimetableRules.SLACK_MINUTES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Words;

/** The rules between the buses of one line: their order and their headways. */
final class SpacingRules {
  private final Service service;
  private final Operation operation;
  private final Circuit circuit;
  private final List<String> broken;
  private double evenGapMinutes = Double.NaN;
  private boolean uneven;

  /** An arrival or a departure; buses must pass a position in the order of {@code turn}. */
  private record Passage(int bus, int turn, double time) {}

  SpacingRules(Service service, Operation operation, Circuit circuit, List<String> broken) {
    this.service = service;
    this.operation = operation;
    this.circuit = circuit;
    this.broken = broken;
  }

  void check(List<Duty> duties) {
    // The buses at the second terminal are ahead of those at the first, round the circuit.
    List<Duty> convoy =
        duties.stream()
            .sorted(Comparator.comparingInt(Duty::origin).reversed().thenComparing(Duty::compare))
            .toList();
    for (int position = 0; position < circuit.size(); position++) {
      List<Passage> arrivals = new ArrayList<>();
      List<Passage> departures = new ArrayList<>();
      for (int place = 0; place < convoy.size(); place++) {
        Duty duty = convoy.get(place);
        for (int call = Math.floorMod(position - duty.origin(), circuit.size());
            call <= duty.last();
            call += circuit.size()) {
          int turn = place + convoy.size() * ((duty.origin() + call) / circuit.size());
          if (call > 0) {
            arrivals.add(new Passage(duty.number(), turn, duty.arrival(call)));
          }
          if (call < duty.last()) {
            departures.add(new Passage(duty.number(), turn, duty.departure(call)));
          }
        }
      }
      checkOrder(arrivals, "reaching", position);
      checkHeadways(arrivals, position);
      if (circuit.terminal(position)) {
        checkOrder(departures, "leaving", position);
        checkEven(departures, position);
      }
      checkEven(arrivals, position);
    }
  }

  private void checkOrder(List<Passage> passages, String doing, int position) {
    passages.sort(Comparator.comparingInt(Passage::turn));
    for (int i = 1; i < passages.size(); i++) {
      Passage behind = passages.get(i);
      if (behind.time() < passages.get(i - 1).time() - SLACK_MINUTES) {
        broken.add(
            "bus "
                + behind.bus()
                + " of "
                + service.name()
                + " has overtaken bus "
                + passages.get(i - 1).bus()
                + " on "
                + doing
                + " "
                + circuit.stop(position)
                + " at "
                + Words.clock(behind.time()));
      }
    }
  }

  private void checkHeadways(List<Passage> arrivals, int position) {
    Range headway = service.headwayMinutes();
    double stay =
        circuit.terminal(position) ? service.restMinutes().low() : operation.dwellMinutes();
    double[] times = sortedTimes(arrivals);
    for (int i = 1; i < times.length; i++) {
      double gap = times[i] - times[i - 1];
      boolean inRange = headway.contains(gap, SLACK_MINUTES);
      if (!inRange || gap < stay - SLACK_MINUTES) {
        broken.add(
            service.name()
                + " reaches "
                + circuit.stop(position)
                + " at "
                + Words.clock(times[i - 1])
                + " and next at "
                + Words.clock(times[i])
                + (inRange
                    ? ", closer than the stay of " + Words.number(stay) + " min there"
                    : ", but its headway is " + Minutes.words(headway)));
      }
    }
  }

  private void checkEven(List<Passage> passages, int position) {
    if (!operation.evenHeadways()) {
      return;
    }
    double[] times = sortedTimes(passages);
    for (int i = 1; i < times.length && !uneven; i++) {
      double gap = times[i] - times[i - 1];
      if (Double.isNaN(evenGapMinutes)) {
        evenGapMinutes = gap;
      }
      if (Math.abs(gap - evenGapMinutes) > SLACK_MINUTES) {
        uneven = true;
        broken.add(
            "the headways of "
                + service.name()
                + " are not even: "
                + Words.number(evenGapMinutes)
                + " min at first, but "
                + Words.number(gap)
                + " min before "
                + Words.clock(times[i])
                + " at "
                + circuit.stop(position));
      }
    }
  }

  private static double[] sortedTimes(List<Passage> passages) {
    return passages.stream().mapToDouble(Passage::time).sorted().toArray();
  }
}
