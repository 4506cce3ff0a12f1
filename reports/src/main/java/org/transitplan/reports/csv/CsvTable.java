package org.transitplan.reports.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.Table;

/** Writes a table so that a spreadsheet reads numbers as numbers, and runs no name as a formula. */
public final class CsvTable {
  /** Without it, Excel reads UTF-8 in the machine's old code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[=+@\\-＝＋＠－]");
  private static final int DECIMALS = 6;

  private CsvTable() {}

  public static String of(Table table) {
    StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(table.columns().stream().map(CsvTable::inert).toList());
      table.rows().forEach(row -> csv.writeRecord(row.stream().map(CsvTable::field).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Numbers keep more decimals than are shown elsewhere, so that a column adds up. */
  private static String field(Cell cell) {
    if (cell instanceof Cell.Amount amount) {
      return BigDecimal.valueOf(amount.value())
          .setScale(Math.max(DECIMALS, amount.decimals()), RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    return inert(cell.shown());
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
