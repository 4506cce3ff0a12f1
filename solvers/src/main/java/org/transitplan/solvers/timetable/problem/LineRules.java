package org.transitplan.solvers.timetable.problem;

import static org.transitplan.solvers.timetable.problem.TimetableRules.SLACK_MINUTES;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/** The rules for the buses of one line: their number, their start and each one's own times. */
final class LineRules {
  private final Service service;
  private final Operation operation;
  private final Circuit circuit;
  private final List<Range> runningMinutes = new ArrayList<>();
  private final List<String> broken;

  LineRules(Service service, Operation operation, Travel travel, List<String> broken) {
    this.service = service;
    this.operation = operation;
    this.broken = broken;
    circuit = new Circuit(service.line());
    for (int position = 0; position < circuit.size(); position++) {
      runningMinutes.add(circuit.runningMinutes(position, travel));
    }
  }

  void check(List<Bus> buses) {
    if (buses.size() != service.buses()) {
      broken.add(
          service.name()
              + " runs "
              + Words.count(buses.size(), "bus", "buses")
              + ", not "
              + service.buses());
    }
    List<Duty> duties = new ArrayList<>();
    for (int i = 0; i < buses.size(); i++) {
      Duty duty = new Duty(i + 1, circuit.origin(buses.get(i)), buses.get(i).calls());
      if (complete(duty)) {
        checkTimes(duty);
        duties.add(duty);
      }
    }
    // With a bus missing, every gap that it leaves would be reported as well.
    if (duties.size() == service.buses() && buses.size() == service.buses()) {
      int atSecond = service.busesAtSecondTerminal(operation);
      checkStart(duties, 0, service.buses() - atSecond);
      if (!service.line().ring()) {
        checkStart(duties, circuit.turn(), atSecond);
      }
      new SpacingRules(service, operation, circuit, broken).check(duties);
    }
  }

  private boolean complete(Duty duty) {
    if (duty.origin() < 0 || duty.last() != (long) circuit.size() * service.cycles()) {
      breach(
          duty,
          "does not follow the line from a terminal for "
              + Words.count(service.cycles(), "round trip", "round trips"));
      return false;
    }
    for (int i = 0; i <= duty.last(); i++) {
      Call call = duty.calls().get(i);
      if ((call.arrival() == null) != (i == 0)
          || (call.departure() == null) != (i == duty.last())) {
        String needed =
            i == 0
                ? "a departure and no arrival"
                : i == duty.last() ? "an arrival and no departure" : "an arrival and a departure";
        breach(duty, "needs " + needed + " at its call " + (i + 1) + ", " + call.stop());
        return false;
      }
    }
    return true;
  }

  private void checkTimes(Duty duty) {
    if (duty.departure(0) < operation.startMinutes() - SLACK_MINUTES) {
      breach(
          duty,
          "leaves at "
              + Words.clock(duty.departure(0))
              + ", before the start at "
              + Words.clock(operation.startMinutes()));
    }
    if (duty.arrival(duty.last()) > operation.startMinutes() + TimetableProblem.HORIZON_MINUTES) {
      breach(duty, "is still running a week after the start");
    }
    for (int call = 1; call <= duty.last(); call++) {
      int position = duty.origin() + call;
      double arrival = duty.arrival(call);
      double minutes = arrival - duty.departure(call - 1);
      Range running = runningMinutes.get((position - 1) % circuit.size());
      if (!running.contains(minutes, SLACK_MINUTES)) {
        breach(
            duty,
            "takes "
                + Words.number(minutes)
                + " min from "
                + circuit.stop(position - 1)
                + " to "
                + place(position, arrival)
                + ", not "
                + Minutes.words(running));
      }
      if (Math.abs(arrival - Math.rint(arrival)) > SLACK_MINUTES) {
        breach(duty, "reaches " + place(position, arrival) + ", which is not a whole minute");
      }
      Range stay =
          circuit.terminal(position)
              ? service.restMinutes()
              : Range.exactly(operation.dwellMinutes());
      if (call < duty.last() && !stay.contains(duty.departure(call) - arrival, SLACK_MINUTES)) {
        breach(
            duty,
            "stays "
                + Words.number(duty.departure(call) - arrival)
                + " min after reaching "
                + place(position, arrival)
                + ", not "
                + Minutes.words(stay));
      }
    }
  }

  private void checkStart(List<Duty> duties, int origin, int expected) {
    double[] arrivals =
        duties.stream()
            .filter(duty -> duty.origin() == origin)
            .mapToDouble(duty -> duty.arrival(1))
            .sorted()
            .toArray();
    if (arrivals.length != expected) {
      broken.add(
          service.name()
              + " starts "
              + Words.count(arrivals.length, "bus", "buses")
              + " at "
              + circuit.stop(origin)
              + ", not "
              + expected);
    }
    double latest =
        operation.startMinutes()
            + runningMinutes.get(origin).low()
            + service.headwayMinutes().high();
    if (arrivals.length > 0 && arrivals[0] > latest + SLACK_MINUTES) {
      broken.add(
          "the first bus of "
              + service.name()
              + " from "
              + circuit.stop(origin)
              + " reaches "
              + place(origin + 1, arrivals[0])
              + ", later than "
              + Words.clock(latest));
    }
  }

  private String place(int position, double time) {
    return circuit.stop(position) + " at " + Words.clock(time);
  }

  private void breach(Duty duty, String what) {
    broken.add("bus " + duty.number() + " of " + service.name() + " " + what);
  }
}
