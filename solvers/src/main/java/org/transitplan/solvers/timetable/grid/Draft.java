package org.transitplan.solvers.timetable.grid;

import java.util.Arrays;

/** Times that can be changed on trial, and then kept or put back. */
public final class Draft {
  public final int[] times;

  /** The times as they were last kept. */
  public final int[] kept;

  /** The limits on each cell: the grid's, unless the owner narrows them. */
  public final int[] floor;

  public final int[] ceiling;

  private final Column[] changed;
  private final int[] firstChanged;
  private final int[] lastChanged;
  private int changedCount;

  public Draft(Grid grid, int[] start) {
    times = start.clone();
    kept = start.clone();
    floor = grid.earliest.clone();
    ceiling = grid.latest.clone();
    changed = new Column[grid.columns.size()];
    firstChanged = new int[changed.length];
    lastChanged = new int[changed.length];
    Arrays.fill(lastChanged, -1);
  }

  /** Notes that some of a column's trips, both ends included, have new times. */
  public void touch(Column column, int fromTrip, int toTrip) {
    int id = column.id;
    if (lastChanged[id] < 0) {
      changed[changedCount++] = column;
      firstChanged[id] = fromTrip;
      lastChanged[id] = toTrip;
    } else {
      firstChanged[id] = Math.min(firstChanged[id], fromTrip);
      lastChanged[id] = Math.max(lastChanged[id], toTrip);
    }
  }

  /** Gives a line new times, which begin at {@code offset} in {@code source}. */
  public void replace(LineGrid line, int[] source, int offset) {
    System.arraycopy(source, offset, times, line.first(), line.end() - line.first());
    line.columns().forEach(column -> touch(column, 0, column.count - 1));
  }

  public int changedColumns() {
    return changedCount;
  }

  public Column changedColumn(int index) {
    return changed[index];
  }

  public int firstChanged(Column column) {
    return firstChanged[column.id];
  }

  /** The last trip with a new time, or -1 if the column is unchanged. */
  public int lastChanged(Column column) {
    return lastChanged[column.id];
  }

  /** Ends the trial, and tells how many cells it took in. */
  public int finish(boolean keep) {
    int[] source = keep ? times : kept;
    int[] target = keep ? kept : times;
    int cells = 0;
    while (changedCount > 0) {
      Column column = changed[--changedCount];
      int last = column.first + lastChanged[column.id];
      for (int cell = column.first + firstChanged[column.id]; cell <= last; cell++) {
        target[cell] = source[cell];
        cells++;
      }
      lastChanged[column.id] = -1;
    }
    return cells;
  }
}
