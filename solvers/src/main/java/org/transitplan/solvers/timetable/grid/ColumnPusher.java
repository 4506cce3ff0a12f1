package org.transitplan.solvers.timetable.grid;

import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Like {@link TripPusher}, but moves whole columns, so that every headway stays as it is. */
public final class ColumnPusher {
  private final Draft draft;
  private final int[] times;
  private final ArrayDeque<Column> moved = new ArrayDeque<>();

  public ColumnPusher(Draft draft) {
    this.draft = draft;
    times = draft.times;
  }

  /** Moves a column by at least so many ticks; false if that is beyond its limits. */
  public boolean shift(Column column, int ticks) {
    int rounded = column.round(ticks, ticks < 0 ? -1 : 1);
    draft.touch(column, 0, column.count - 1);
    int room = 0;
    for (int cell = column.first; cell < column.end(); cell++) {
      times[cell] += rounded;
      room |= (draft.ceiling[cell] - times[cell]) | (times[cell] - draft.floor[cell]);
    }
    return room >= 0;
  }

  /** Passes shifts of these columns on, both ways along the line; false if they meet a limit. */
  public boolean settle(List<Column> shifted, int sign) {
    moved.clear();
    moved.addAll(shifted);
    while (!moved.isEmpty()) {
      Column column = moved.remove();
      // Both ways each time, for an arrival that is rounded to a minute pulls its pusher along.
      if (!pass(column.onward(), sign, true) || !pass(column.inward(), sign, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean pass(Column.@Nullable Step step, int sign, boolean forwards) {
    if (step == null) {
      return true;
    }
    int excess = excess(step, forwards == (sign > 0));
    if (excess == 0) {
      return true;
    }
    Column pushed = forwards ? step.to() : step.from();
    moved.add(pushed);
    return shift(pushed, sign * excess);
  }

  /** By how much the worst trip makes a step too short, or too long. */
  private int excess(Column.Step step, boolean tooShort) {
    int from = step.from().first;
    int to = step.to().first + step.shift();
    int limit = tooShort ? step.ticks().low() : step.ticks().high();
    int sign = tooShort ? -1 : 1;
    int count = step.count();
    int worst = 0;
    for (int trip = 0; trip < count; trip++) {
      worst = Math.max(worst, sign * (times[to + trip] - times[from + trip] - limit));
    }
    return worst;
  }
}
