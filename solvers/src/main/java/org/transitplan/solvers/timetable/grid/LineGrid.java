package org.transitplan.solvers.timetable.grid;

import java.util.List;

/** The columns of a line that is to be timed, in the order that a bus meets them. */
public record LineGrid(Legs legs, List<Column> columns) {
  public int first() {
    return columns.get(0).first;
  }

  public int end() {
    return columns.get(columns.size() - 1).end();
  }

  /** Whether a column belongs to the way back. */
  boolean returning(Column column) {
    int turn = legs.circuit().turn();
    return column.position > turn || (column.position == turn && column.departure);
  }
}
