package org.transitplan.dsl.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.sheet.Row;
import org.transitplan.dsl.text.Names;

/** Tells the data from what people put among and below it: repeated headers, totals and notes. */
final class Footers {
  private final Header header;
  private final Numbers numbers;
  private final Reporter reporter;
  private final Origin statement;

  Footers(Header header, Numbers numbers, Reporter reporter, Origin statement) {
    this.header = header;
    this.numbers = numbers;
    this.reporter = reporter;
    this.statement = statement;
  }

  /** The rows of data; {@code isPlace} knows the names that only look like a total. */
  List<Row> data(List<Row> below, Predicate<String> isPlace) {
    List<Row> rows = new ArrayList<>(below);
    rows.removeIf(
        row -> header.list() && row.width() > 1 && row.cells().equals(header.row.cells()));
    while (rows.size() > 1
        && isNote(rows.get(rows.size() - 1), rows.get(rows.size() - 2), rows.get(0))) {
      Row note = rows.remove(rows.size() - 1);
      reporter.report(
          Code.IGNORED_INPUT,
          new Cell(header, note, -1, statement),
          "this is taken for a note and left out; remove it, or fill in the row");
    }
    if (rows.size() > 1
        && isTotals(rows.get(rows.size() - 1), rows.subList(0, rows.size() - 1), isPlace)) {
      rows.remove(rows.size() - 1);
    }
    return rows;
  }

  private static boolean isNote(Row row, Row above, Row first) {
    boolean apart = row.number() > above.number() + 1 || above.width() == 1;
    return apart
        && row.width() == 1
        && first.filled() > 1
        && row.cell(0).contains(" ")
        && !CellWords.isTotal(row.cell(0));
  }

  private boolean isTotals(Row row, List<Row> above, Predicate<String> isPlace) {
    String label = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    boolean labelled = CellWords.isTotal(label) && !isPlace.test(label);
    boolean nameless =
        row.cell(0).isEmpty() && above.stream().noneMatch(other -> other.cell(0).isEmpty());
    if (!labelled && !nameless) {
      return false;
    }
    if (IntStream.range(0, row.width()).anyMatch(column -> addsUp(row, column, above, labelled))) {
      return true;
    }
    if (!labelled) {
      return false;
    }
    boolean sparse =
        header.matrix() || row.filled() < above.stream().mapToInt(Row::filled).min().orElse(0);
    reporter.report(
        Code.DOUBTFUL_TOTAL,
        new Cell(header, row, -1, statement),
        sparse
            ? "this is taken for a totals row and left out, but the rows above do not add up to it; check that none is missing"
            : "this looks like a totals row, but the rows above do not add up to it, so it is read as data; remove it if it is not");
    return sparse;
  }

  private boolean addsUp(Row row, int column, List<Row> above, boolean mayCount) {
    double total = valueOf(row.cell(column));
    if (Double.isNaN(total)) {
      return false;
    }
    double sum =
        above.stream()
            .mapToDouble(other -> valueOf(other.cell(column)))
            .filter(Double::isFinite)
            .sum();
    return Math.abs(total - sum) <= 0.0051 + 1e-9 * Math.abs(sum)
        || (mayCount && total == above.size());
  }

  private double valueOf(String cell) {
    try {
      return numbers.parse(Names.westernDigits(cell), false);
    } catch (Refusal notANumber) {
      return Double.NaN;
    }
  }
}
