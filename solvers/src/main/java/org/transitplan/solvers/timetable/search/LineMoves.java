package org.transitplan.solvers.timetable.search;

import java.util.List;
import org.transitplan.solvers.timetable.grid.Column;
import org.transitplan.solvers.timetable.grid.ColumnPusher;
import org.transitplan.solvers.timetable.grid.Draft;
import org.transitplan.solvers.timetable.grid.Grid;
import org.transitplan.solvers.timetable.grid.LineGrid;

/** Changes that treat all of a line's trips alike, and so keep an even headway even. */
final class LineMoves {
  /** Cells in a row are this much cheaper to move and price than scattered ones. */
  private static final int CELLS_PER_STEP = 4;

  /** Or a line with no longest headway would stray to days on which no other line runs. */
  private static final int LONGEST_SHIFT_MINUTES = 90;

  private final State state;
  private final Grid grid;
  private final Draft draft;
  private final Chance chance;
  private final ColumnPusher pusher;
  private final List<List<int[]>> rhythms;

  /** The rhythms are those of each line, in the grid's order. */
  LineMoves(State state, Chance chance, List<List<int[]>> rhythms) {
    this.state = state;
    this.chance = chance;
    this.rhythms = rhythms;
    grid = state.grid;
    draft = state.draft;
    pusher = new ColumnPusher(draft);
  }

  /** Times with a rhythm drawn for each line. */
  int[] anyRhythms() {
    int[] times = grid.earliest.clone();
    for (int i = 0; i < rhythms.size(); i++) {
      int[] cells = chance.among(rhythms.get(i));
      System.arraycopy(cells, 0, times, grid.lines.get(i).first(), cells.length);
    }
    return times;
  }

  /** Shifts a line or a part of it, or gives it another headway. */
  int reshape(double temperature) {
    if (!chance.oneIn(6)) {
      return shift(temperature);
    }
    int index = chance.below(grid.lines.size());
    LineGrid line = grid.lines.get(index);
    draft.replace(line, chance.among(rhythms.get(index)), 0);
    Column anchor = chance.among(line.columns());
    boolean fits = true;
    if (chance.oneIn(2)) {
      for (Column column : line.columns()) {
        int behind = draft.kept[column.first] - draft.times[column.first];
        fits = fits && (behind <= 0 || shift(List.of(column), behind));
      }
    } else {
      fits =
          shift(line.columns(), grid.ticks.perMinute() * chance.below(1 + reachMinutes(anchor, 1)));
    }
    return conclude(fits, temperature);
  }

  /** Shifts a line, or a stretch of it with whatever that pushes along. */
  int shift(double temperature) {
    List<Column> columns = chance.among(grid.lines).columns();
    int first = chance.below(columns.size());
    Column column = columns.get(first);
    int sign = chance.sign();
    int minutes = chance.small(Math.max(1, reachMinutes(column, sign)));
    int ticks =
        column.departure && chance.oneIn(2)
            ? 1 + chance.below(grid.ticks.perMinute())
            : minutes * grid.ticks.perMinute();
    List<Column> moved =
        switch (chance.below(4)) {
          case 0 -> columns;
          case 1 -> columns.subList(first, first + 1 + chance.below(columns.size() - first));
          default -> List.of(column);
        };
    return conclude(shift(moved, sign * ticks), temperature);
  }

  /** How far a column's first trip could go one way. */
  private int reachMinutes(Column column, int sign) {
    int limit = sign > 0 ? grid.latest[column.first] : grid.earliest[column.first];
    return Math.min(
        LONGEST_SHIFT_MINUTES,
        Math.abs(limit - draft.times[column.first]) / grid.ticks.perMinute());
  }

  private boolean shift(List<Column> columns, int ticks) {
    for (Column column : columns) {
      if (!pusher.shift(column, ticks)) {
        return false;
      }
    }
    return pusher.settle(columns, ticks < 0 ? -1 : 1);
  }

  private int conclude(boolean fits, double temperature) {
    return 4
        + (fits ? state.decide(temperature * chance.tolerance()) : draft.finish(false) / 4)
            / CELLS_PER_STEP;
  }
}
