package org.transitplan.solvers.timetable.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.ortools.CpSat;
import org.transitplan.solvers.timetable.grid.BusyStop;
import org.transitplan.solvers.timetable.grid.Column;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.LineGrid;
import org.transitplan.solvers.timetable.grid.Span;
import org.transitplan.solvers.timetable.grid.Stays;

/** A variable for each cell, held to the rules of its line. */
final class TimeModel {
  final CpModel model = CpSat.model();
  final Grid grid;
  private final IntVar[] cells;
  private final int @Nullable [] hint;

  /** The solver begins from {@code hint}, if there is one. */
  TimeModel(Grid grid, int @Nullable [] hint) {
    this.grid = grid;
    this.hint = hint;
    cells = new IntVar[grid.size()];
    for (Column column : grid.columns) {
      for (int trip = 0; trip < column.count; trip++) {
        int cell = column.first + trip;
        cells[cell] =
            variable(
                grid.earliest[cell] / column.grain,
                grid.latest[cell] / column.grain,
                name(column, trip),
                times -> times[cell] / column.grain);
      }
    }
    grid.lines.forEach(this::addLine);
  }

  static String name(Column column, int trip) {
    return column.line
        + " trip "
        + (trip + 1)
        + (column.departure ? " leaves" : " reaches")
        + " position "
        + column.position;
  }

  /** A new variable, with the value that it has under the hint. */
  IntVar variable(long low, long high, String name, ToLongFunction<int[]> value) {
    IntVar variable = model.newIntVar(low, high, name);
    if (hint != null) {
      model.addHint(variable, value.applyAsLong(hint));
    }
    return variable;
  }

  BoolVar flag(String name, Predicate<int[]> value) {
    BoolVar flag = model.newBoolVar(name);
    if (hint != null) {
      model.addHint(flag, value.test(hint));
    }
    return flag;
  }

  /** A cell's time in ticks, and so many more. */
  LinearExpr time(int cell, long plus) {
    return LinearExpr.affine(cells[cell], grid.columnOf(cell).grain, plus);
  }

  /** The ticks from one cell to another. */
  LinearExpr between(int from, int to) {
    return LinearExpr.newBuilder().add(time(to, 0)).addTerm(time(from, 0), -1).build();
  }

  void limitBays(BusyStop stop, LinearArgument bays) {
    CumulativeConstraint cumulative = model.addCumulative(bays);
    for (Stays stays : stop.stays()) {
      for (int trip = 0; trip < stays.arrivals().count; trip++) {
        cumulative.addDemand(stay(stays, trip), 1);
      }
    }
  }

  int[] read(ToLongFunction<IntVar> solution) {
    int[] times = new int[cells.length];
    Arrays.setAll(
        times, cell -> (int) solution.applyAsLong(cells[cell]) * grid.columnOf(cell).grain);
    return times;
  }

  /** A tick longer than the stay, as both of its ends count. */
  private IntervalVar stay(Stays stays, int trip) {
    int arrival = stays.arrivals().first + trip;
    String name = "bay when " + name(stays.arrivals(), trip);
    Column.Step rest = stays.arrivals().onward();
    if (rest == null || !rest.to().departure || !stays.goesOn(trip)) {
      return model.newFixedSizeIntervalVar(time(arrival, 0), stays.dwell() + 1L, name);
    }
    int departure = stays.departures().first + trip + stays.shift();
    IntVar length =
        variable(
            rest.ticks().low() + 1L,
            rest.ticks().high() + 1L,
            "ticks in " + name,
            times -> times[departure] - times[arrival] + 1L);
    model.addEquality(LinearExpr.affine(length, 1, -1), between(arrival, departure));
    return model.newIntervalVar(time(arrival, 0), length, time(departure, 1), name);
  }

  private void addLine(LineGrid line) {
    for (Column column : line.columns()) {
      for (int cell = column.first + 1; cell < column.end(); cell++) {
        model.addLinearConstraint(between(cell - 1, cell), column.gap.low(), column.gap.high());
      }
      Column.Step step = Objects.requireNonNull(column.onward());
      for (int trip = 0; trip < step.count(); trip++) {
        model.addLinearConstraint(
            between(column.first + trip, step.to().first + trip + step.shift()),
            step.ticks().low(),
            step.ticks().high());
      }
    }
    if (grid.problem.operation().evenHeadways() && line.legs().service().trips() > 1) {
      int perMinute = grid.ticks.perMinute();
      Span gap = line.legs().gapMinutes(1);
      IntVar headway =
          variable(
              gap.low(),
              gap.high(),
              "headway of " + line.legs().service().name(),
              times -> (times[line.first() + 1] - times[line.first()]) / perMinute);
      for (Column column : line.columns()) {
        for (int cell = column.first + 1; cell < column.end(); cell++) {
          model.addEquality(between(cell - 1, cell), LinearExpr.term(headway, perMinute));
        }
      }
    }
  }
}
