package org.transitplan.reports.table;

import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Words;

/** A value in a table. It keeps its type, so that each format can write it in its own way. */
public sealed interface Cell {
  Cell EMPTY = new Text("");

  /** As a person reads it. */
  String shown();

  /** Words or names. */
  record Text(String shown) implements Cell {}

  /** A number, shown with so many decimals. */
  record Amount(double value, int decimals) implements Cell {
    @Override
    public String shown() {
      return Words.fixed(value, decimals);
    }
  }

  /** A clock time. */
  record Clock(double minutesAfterMidnight) implements Cell {
    @Override
    public String shown() {
      return Words.clock(minutesAfterMidnight);
    }
  }

  static Cell text(String text) {
    return new Text(text);
  }

  static Cell whole(double value) {
    return number(value, 0);
  }

  /** Empty for what is unknown or unlimited. */
  static Cell number(@Nullable Double value, int decimals) {
    return value == null || !Double.isFinite(value) ? EMPTY : new Amount(value, decimals);
  }

  static Cell clock(@Nullable Double minutesAfterMidnight) {
    return minutesAfterMidnight == null ? EMPTY : new Clock(minutesAfterMidnight);
  }
}
