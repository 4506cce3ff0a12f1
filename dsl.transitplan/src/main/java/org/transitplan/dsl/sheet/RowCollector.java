package org.transitplan.dsl.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Limits;
import org.transitplan.solvers.model.Words;

/** Gathers rows, up to the limits. */
final class RowCollector {
  private final Path file;
  private final List<Row> rows = new ArrayList<>();
  private long cells;
  private long lines;

  RowCollector(Path file) {
    this.file = file;
  }

  void add(long number, List<String> raw) throws Refusal {
    cells += raw.size();
    if (++lines > Limits.TABLE_ROWS || cells > Limits.TABLE_CELLS) {
      throw new Refusal(
          Code.TOO_LARGE,
          "\""
              + file.getFileName()
              + "\" is over the limit of "
              + Words.number(Limits.TABLE_ROWS)
              + " rows or "
              + Words.number(Limits.TABLE_CELLS)
              + " cells; split it into several tables");
    }
    Row row = Row.of(number, raw);
    if (row != null) {
      rows.add(row);
    }
  }

  List<Row> rows() {
    return rows;
  }
}
