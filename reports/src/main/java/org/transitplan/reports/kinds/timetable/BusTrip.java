package org.transitplan.reports.kinds.timetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.TimetableSolution;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/**
 * Internal: a run from one terminal to the next, in a valid timetable.
 *
 * @param bus its bus's number within the line, from 1
 * @param returning whether it leaves the second terminal
 * @param calls with both terminals, whose stays are the rests before and after
 */
public record BusTrip(int bus, boolean returning, List<Call> calls) {
  /** The trips of a line, bus by bus. */
  public static List<BusTrip> of(Circuit circuit, TimetableSolution solution) {
    List<BusTrip> trips = new ArrayList<>();
    int number = 0;
    for (Bus bus : solution.buses()) {
      if (!bus.line().equals(circuit.line().name())) {
        continue;
      }
      number++;
      int origin = circuit.origin(bus);
      int from = 0;
      for (int call = 1; call < bus.calls().size(); call++) {
        if (circuit.terminal(origin + call)) {
          trips.add(
              new BusTrip(
                  number,
                  (origin + from) % circuit.size() != 0,
                  bus.calls().subList(from, call + 1)));
          from = call;
        }
      }
    }
    return trips;
  }

  /** The time that a passenger is told: the departure, or at the last stop the arrival. */
  public double time(int call) {
    return Objects.requireNonNull(
        call == calls.size() - 1 ? calls.get(call).arrival() : calls.get(call).departure());
  }

  public double leaves() {
    return time(0);
  }

  public double arrives() {
    return time(calls.size() - 1);
  }

  public Call last() {
    return calls.get(calls.size() - 1);
  }
}
