package org.transitplan.solvers.timetable.problem;

import java.util.List;
import java.util.Objects;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/**
 * A bus that follows its line and has all its times.
 *
 * @param number its place among the line's buses in the solution, from 1
 * @param origin the position at which it begins
 */
record Duty(int number, int origin, List<Call> calls) {
  int last() {
    return calls.size() - 1;
  }

  double arrival(int call) {
    return Objects.requireNonNull(calls.get(call).arrival());
  }

  double departure(int call) {
    return Objects.requireNonNull(calls.get(call).departure());
  }

  /** Orders two buses from one terminal by the first time in which they differ. */
  static int compare(Duty one, Duty other) {
    int order = 0;
    for (int call = 0; call < one.last() && order == 0; call++) {
      order = Double.compare(one.departure(call), other.departure(call));
      if (order == 0) {
        order = Double.compare(one.arrival(call + 1), other.arrival(call + 1));
      }
    }
    return order;
  }
}
