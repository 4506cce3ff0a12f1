package org.transitplan.solvers.timetable.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.LineCalls;
import org.transitplan.solvers.timetable.problem.TimetableSolution;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/** Converts between the cells of a grid and a full timetable. */
public final class Timetables {
  private Timetables() {}

  public static TimetableSolution expand(Grid grid, int[] times) {
    List<Bus> buses = new ArrayList<>();
    for (LineGrid line : grid.lines) {
      Legs legs = line.legs();
      Span[] sinceStart = new Span[legs.circuit().size() + 1];
      sinceStart[1] = new Span(0, 0);
      for (int position = 1; position < legs.circuit().size(); position++) {
        Span leg = legs.legMinutes(position);
        sinceStart[position + 1] =
            new Span(
                sinceStart[position].low() + leg.low(), sinceStart[position].high() + leg.high());
      }
      for (Column column : line.columns()) {
        for (int trip = 0;
            column.departure && trip < Objects.requireNonNull(column.inward()).shift();
            trip++) {
          buses.add(
              new Bus(
                  column.line,
                  follow(grid, legs.circuit(), sinceStart, times, column.first + trip)));
        }
      }
    }
    buses.addAll(grid.keptTrips);
    return new TimetableSolution(buses);
  }

  /** The cells of a valid timetable, or null if its times are finer than the grid can hold. */
  public static int @Nullable [] compress(Grid grid, TimetableSolution solution) {
    int[] times = grid.earliest.clone();
    for (LineGrid line : grid.lines) {
      String name = line.legs().service().name();
      LineCalls calls =
          new LineCalls(
              line.legs().circuit(),
              solution.buses().stream().filter(bus -> bus.line().equals(name)).toList());
      for (Column column : line.columns()) {
        int[] cells =
            calls.at(column.position).stream()
                .map(call -> column.departure ? call.departure() : call.arrival())
                .filter(Objects::nonNull)
                .mapToInt(
                    minutes -> grid.ticks.below(column.departure ? minutes : Math.rint(minutes)))
                .sorted()
                .toArray();
        System.arraycopy(cells, 0, times, column.first, column.count);
      }
    }
    Draft draft = new Draft(grid, times);
    return new TripPusher(grid, draft).settleAll(1) && draft.changedColumns() == 0 ? times : null;
  }

  /**
   * The calls of the bus that begins at a cell. Between timing points each link gets its share of
   * the spare time. That keeps every gap between the gaps at the two ends, and so within its
   * limits.
   *
   * @param sinceStart the least and the most minutes from position 1 to each later one
   */
  private static List<Call> follow(
      Grid grid, Circuit circuit, Span[] sinceStart, int[] times, int firstCell) {
    double dwell = grid.problem.operation().dwellMinutes();
    Column origin = grid.columnOf(firstCell);
    List<Call> calls = new ArrayList<>();
    calls.add(new Call(circuit.stop(origin.position), null, grid.ticks.minutes(times[firstCell])));
    int trip = firstCell - origin.first;
    for (Column.Step step = origin.onward();
        step != null && trip < step.count();
        step = step.to().onward()) {
      double left = grid.ticks.minutes(times[step.from().first + trip]);
      trip += step.shift();
      double reached = grid.ticks.minutes(times[step.to().first + trip]);
      int from = step.from().position;
      int to = step.to().position;
      if (step.to().departure) {
        calls.set(calls.size() - 1, new Call(circuit.stop(to), left, reached));
        continue;
      }
      for (int position = from + 1; position < to; position++) {
        long spare = (long) (reached - left) - (sinceStart[to].low() - sinceStart[from].low());
        int room = sinceStart[to].width() - sinceStart[from].width();
        long share =
            spare == 0
                ? 0
                : spare * (sinceStart[position].width() - sinceStart[from].width()) / room;
        double arrival = left + sinceStart[position].low() - sinceStart[from].low() + share;
        calls.add(new Call(circuit.stop(position), arrival, arrival + dwell));
      }
      calls.add(new Call(circuit.stop(to), reached, circuit.terminal(to) ? null : reached + dwell));
    }
    return calls;
  }
}
