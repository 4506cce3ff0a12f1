package org.transitplan.solvers.timetable.problem;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/** Internal. The calls of a line's buses by position. A bus that is off the line is left out. */
public final class LineCalls {
  private final Circuit circuit;
  private final List<List<Call>> byPosition = new ArrayList<>();

  public LineCalls(Circuit circuit, List<Bus> buses) {
    this.circuit = circuit;
    for (int position = 0; position < circuit.size(); position++) {
      byPosition.add(new ArrayList<>());
    }
    for (Bus bus : buses) {
      int origin = circuit.origin(bus);
      for (int i = 0; origin >= 0 && i < bus.calls().size(); i++) {
        byPosition.get((origin + i) % circuit.size()).add(bus.calls().get(i));
      }
    }
  }

  public List<Call> at(int position) {
    return byPosition.get(position % circuit.size());
  }

  List<Call> at(Transfer.Side side) {
    return circuit.positions(side).stream().flatMap(position -> at(position).stream()).toList();
  }
}
