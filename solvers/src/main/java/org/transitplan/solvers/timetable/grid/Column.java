package org.transitplan.solvers.timetable.grid;

import org.jspecify.annotations.Nullable;

/**
 * The times at which the trips of one direction arrive at a position, or leave a terminal, in
 * running order. They are {@code count} successive cells of the grid. All durations are ticks.
 */
public final class Column {
  public final int id;
  public final String line;

  /** From 0 to the circuit's size, which is the arrival back at the first terminal. */
  public final int position;

  public final boolean departure;
  public final int first;
  public final int count;

  /** Every time is a multiple of this. */
  public final int grain;

  /** The limits on the time from one trip to the next. */
  public final Span gap;

  private @Nullable Step onward;
  private @Nullable Step inward;

  /**
   * Where a bus goes next: trip k of one column is trip k + {@code shift} of the other. Only a rest
   * has a shift, for the buses that began their day at that terminal went first.
   */
  public record Step(Column from, Column to, int shift, Span ticks) {
    /** How many trips take this step. */
    public int count() {
      return Math.max(0, to.count - shift);
    }
  }

  Column(
      @Nullable Column before,
      String line,
      int position,
      boolean departure,
      int count,
      Span gap,
      Ticks ticks) {
    this.id = before == null ? 0 : before.id + 1;
    this.first = before == null ? 0 : before.end();
    this.line = line;
    this.position = position;
    this.departure = departure;
    this.count = count;
    this.gap = gap;
    this.grain = departure ? 1 : ticks.perMinute();
  }

  public int end() {
    return first + count;
  }

  public @Nullable Step onward() {
    return onward;
  }

  public @Nullable Step inward() {
    return inward;
  }

  /** The nearest time of this column's grain, later if {@code sign} is positive, else earlier. */
  public int round(int time, int sign) {
    return -sign * Math.floorDiv(-sign * time, grain) * grain;
  }

  /** The first trip at or after a time, or {@code count} if there is none. */
  public int firstFrom(int[] times, int time) {
    if (count == 0 || time <= times[first]) {
      return 0;
    }
    int last = times[end() - 1];
    if (time > last) {
      return count;
    }
    // Trips are spread nearly evenly, so a guess is a step or two out and beats bisection.
    int cell = first + (int) ((float) (time - times[first]) / (last - times[first]) * (count - 1));
    while (times[cell] < time) {
      cell++;
    }
    while (times[cell - 1] >= time) {
      cell--;
    }
    return cell - first;
  }

  void leadTo(Column next, int shift, Span ticks) {
    onward = new Step(this, next, shift, ticks);
    next.inward = onward;
  }
}
