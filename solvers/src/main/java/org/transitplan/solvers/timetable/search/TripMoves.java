package org.transitplan.solvers.timetable.search;

import org.transitplan.solvers.timetable.grid.Column;
import org.transitplan.solvers.timetable.grid.Connection;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.LineGrid;
import org.transitplan.solvers.timetable.grid.Stays;
import org.transitplan.solvers.timetable.grid.TripPusher;

/** Moves a few trips, and pushes along whatever is in their way. */
final class TripMoves implements Move {
  private static final int LONGEST_NUDGE_MINUTES = 8;

  private final State state;
  private final Grid grid;
  private final int[] times;
  private final Chance chance;
  private final TripPusher pusher;
  private final Followers followers;

  TripMoves(State state, Chance chance) {
    this.state = state;
    this.chance = chance;
    grid = state.grid;
    times = state.draft.times;
    pusher = new TripPusher(grid, state.draft);
    followers = new Followers(state, chance, pusher);
  }

  @Override
  public int attempt(double temperature) {
    return conclude(
        (grid.connections.isEmpty() || chance.oneIn(2)) ? nudge() : meet(), temperature);
  }

  /** Moves one time a little either way, and tells the work done. */
  int jolt(int cell, double temperature) {
    Column column = grid.columnOf(cell);
    int ticks = chance.sign() * chance.small(LONGEST_NUDGE_MINUTES) * grid.ticks.perMinute();
    return conclude(move(column, cell - column.first, times[cell] + ticks), temperature);
  }

  private int conclude(boolean pushed, double temperature) {
    return 3
        + (pushed && pusher.settle() && (chance.oneIn(2) || followers.drag())
            ? state.decide(temperature * chance.tolerance())
            : state.draft.finish(false));
  }

  /** Moves a run of trips a little, at one stop or all along their line. */
  private boolean nudge() {
    LineGrid line = chance.among(grid.lines);
    Column column = chance.among(line.columns());
    int first = chance.below(column.count);
    int last =
        chance.oneIn(2) ? first : Math.min(column.count - 1, first + chance.small(column.count));
    int sign = chance.sign();
    int ticks = chance.small(LONGEST_NUDGE_MINUTES) * grid.ticks.perMinute();
    pusher.begin(sign);
    if (!chance.oneIn(8)) {
      return push(
          column,
          first,
          last,
          sign * (column.departure && chance.oneIn(2) ? 1 + chance.below(ticks) : ticks));
    }
    for (Column each : line.columns()) {
      if (!push(each, first, last, sign * ticks)) {
        return false;
      }
    }
    return true;
  }

  private boolean push(Column column, int first, int last, int ticks) {
    for (int trip = first; trip <= last; trip++) {
      if (!pusher.push(column, trip, times[column.first + trip] + ticks)) {
        return false;
      }
    }
    return true;
  }

  /** Moves a feeder or an onward bus just far enough for some passengers not to wait. */
  private boolean meet() {
    Connection connection = chance.among(grid.connections);
    Column feeder = connection.feeder();
    if (feeder.count == 0 || connection.onward().isEmpty()) {
      return false;
    }
    int arrival = chance.below(feeder.count);
    int ready = connection.ready(times, arrival);
    Stays stays = chance.among(connection.onward());
    int next = stays.firstNotLeft(times, ready);
    boolean moveFeeder = chance.oneIn(2);
    if (chance.oneIn(2)) {
      return next > 0
          && (moveFeeder
              ? move(feeder, arrival, stays.leaves(times, next - 1) - connection.lead())
              : move(stays.departures(), next - 1, ready - stays.dwell()));
    }
    if (next == stays.departures().count || stays.opens(times, next) <= ready) {
      return false;
    }
    if (moveFeeder) {
      return move(feeder, arrival, stays.opens(times, next) - connection.lead());
    }
    return next < stays.shift()
        ? move(stays.departures(), next, ready)
        : move(stays.arrivals(), next - stays.shift(), ready);
  }

  private boolean move(Column column, int trip, int time) {
    pusher.begin(time > times[column.first + trip] ? 1 : -1);
    return pusher.push(column, trip, time);
  }
}
