package org.transitplan.solvers.timetable.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.timetable.grid.BusyStop;
import org.transitplan.solvers.timetable.grid.Column;
import org.transitplan.solvers.timetable.grid.Draft;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.Stays;

/** The buses at each busy stop at each whole minute, which is when their number can rise. */
final class BayLedger {
  private final Grid grid;
  private final int perMinute;
  private final List<Stand> stands = new ArrayList<>();
  private final @Nullable Hold[] holds;

  /** The first and the last minute that are booked for each arrival, by its cell. */
  private final int[] from;

  private final int[] until;
  private int overflow;
  private long penalty;

  private static final class Stand {
    final BusyStop stop;
    final int bays;
    final int firstMinute;
    final int[] buses;

    /** How much a bus without a bay counts at each minute. */
    final int[] weights;

    Stand(BusyStop stop, int firstMinute, int lastMinute) {
      this.stop = stop;
      bays = stop.bays();
      this.firstMinute = firstMinute;
      buses = new int[lastMinute - firstMinute + 1];
      weights = new int[buses.length];
      Arrays.fill(weights, 1);
    }

    long minutesTooFull() {
      return Arrays.stream(buses).filter(count -> count > bays).count();
    }
  }

  private record Hold(Stand stand, Stays stays) {}

  BayLedger(Grid grid, int[] times) {
    this.grid = grid;
    perMinute = grid.ticks.perMinute();
    holds = new Hold[grid.columns.size()];
    from = new int[grid.size()];
    until = new int[grid.size()];
    Arrays.fill(until, -1);
    for (BusyStop stop : grid.busyStops) {
      IntSummaryStatistics minutes = new IntSummaryStatistics();
      for (Stays stays : stop.stays()) {
        for (int trip = 0; trip < stays.arrivals().count; trip++) {
          minutes.accept(grid.earliest[stays.arrivals().first + trip] / perMinute);
          minutes.accept(stays.heldUntil(grid.latest, trip) / perMinute);
        }
      }
      Stand stand =
          minutes.getCount() == 0
              ? new Stand(stop, 0, 0)
              : new Stand(stop, minutes.getMin(), minutes.getMax());
      stands.add(stand);
      for (Stays stays : stop.stays()) {
        Hold hold = new Hold(stand, stays);
        holds[stays.arrivals().id] = hold;
        holds[stays.departures().id] = hold;
        book(hold, times, 0, stays.arrivals().count - 1);
      }
    }
  }

  /** The buses without a bay, summed over stops and minutes. */
  int overflow() {
    return overflow;
  }

  /** The overflow, with each minute weighted. */
  long penalty() {
    return penalty;
  }

  /** Weighs the minutes that are too full more, so that a stubborn crowd moves on elsewhere. */
  void insist() {
    for (Stand stand : stands) {
      for (int i = 0; overflow > 0 && i < stand.buses.length; i++) {
        if (stand.buses[i] > stand.bays) {
          stand.weights[i]++;
          penalty += stand.buses[i] - stand.bays;
        }
      }
    }
  }

  /** Weighs all minutes alike again. */
  void relent() {
    stands.forEach(stand -> Arrays.fill(stand.weights, 1));
    penalty = overflow;
  }

  /** Books the cells that a draft has changed at these times: its trial ones, or its kept ones. */
  void follow(Draft draft, int[] times) {
    for (int i = 0; i < draft.changedColumns(); i++) {
      Column column = draft.changedColumn(i);
      Hold hold = holds[column.id];
      if (hold != null) {
        int shift = column.departure ? hold.stays().shift() : 0;
        book(
            hold,
            times,
            Math.max(0, draft.firstChanged(column) - shift),
            draft.lastChanged(column) - shift);
      }
    }
  }

  /** Adds the price of full bays to each of a cell's times, but for a constant. */
  void price(Column column, int trip, int firstTime, double[] costs, int count, double weight) {
    Hold hold = holds[column.id];
    if (hold == null || (column.departure && trip < hold.stays().shift())) {
      return;
    }
    Stays stays = hold.stays();
    int cell = stays.arrivals().first + trip - (column.departure ? stays.shift() : 0);
    int minute = firstTime / perMinute;
    boolean rests = stays.departures().departure && (column.departure || stays.goesOn(trip));
    int length = 1 + stays.dwell() / perMinute;
    int full = 0;
    for (int i = 1; i < count; i++) {
      // A minute later, a stay loses its first minute or gains a last one; a dwell does both.
      if (!column.departure) {
        full -= full(hold.stand(), cell, minute + i - 1);
      }
      if (column.departure || !rests) {
        full += full(hold.stand(), cell, minute + i + length - 1);
      }
      costs[i] += weight * full;
    }
  }

  /** Whether an arrival's bus is at a stop that is too full at some time of its stay. */
  boolean crowded(int cell) {
    Hold hold = holds[grid.columnOf(cell).id];
    for (int minute = from[cell]; hold != null && minute <= until[cell]; minute++) {
      if (full(hold.stand(), cell, minute) > 0) {
        return true;
      }
    }
    return false;
  }

  /** A hint for each of the few stops that are too full for longest. */
  List<Reason> crowding() {
    return stands.stream()
        .filter(stand -> stand.minutesTooFull() > 0)
        .sorted(Comparator.comparingLong(Stand::minutesTooFull).reversed())
        .limit(BusyStop.MOST_HINTS)
        .map(stand -> stand.stop.closestNeeds(Arrays.stream(stand.buses).max().orElse(0)))
        .toList();
  }

  /** A minute's weight if the other buses leave no bay then for an arrival's bus, else 0. */
  private int full(Stand stand, int cell, int minute) {
    int index = minute - stand.firstMinute;
    int own = minute >= from[cell] && minute <= until[cell] ? 1 : 0;
    return index >= 0 && index < stand.buses.length && stand.buses[index] - own >= stand.bays
        ? stand.weights[index]
        : 0;
  }

  private void book(Hold hold, int[] times, int firstTrip, int lastTrip) {
    Stand stand = hold.stand();
    for (int trip = firstTrip; trip <= lastTrip; trip++) {
      int cell = hold.stays().arrivals().first + trip;
      int first = times[cell] / perMinute;
      int last = hold.stays().heldUntil(times, trip) / perMinute;
      if (first == from[cell] && last == until[cell]) {
        continue;
      }
      for (int minute = from[cell]; minute <= until[cell]; minute++) {
        if (stand.buses[minute - stand.firstMinute]-- > stand.bays) {
          overflow--;
          penalty -= stand.weights[minute - stand.firstMinute];
        }
      }
      for (int minute = first; minute <= last; minute++) {
        if (++stand.buses[minute - stand.firstMinute] > stand.bays) {
          overflow++;
          penalty += stand.weights[minute - stand.firstMinute];
        }
      }
      from[cell] = first;
      until[cell] = last;
    }
  }
}
