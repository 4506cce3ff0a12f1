package org.transitplan.cli.importers;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table that a planner will open in a spreadsheet, and that a plan reads back unchanged. */
public final class CsvText {
  /**
   * A direction mark keeps a spreadsheet from running a name as a formula, and is no part of it.
   */
  private static final String INERT = "\u200E";

  private static final Pattern FORMULA = Pattern.compile("[=+@\\-＝＋＠－]");

  private final List<List<String>> rows = new ArrayList<>();

  public CsvText(String... columns) {
    rows.add(List.of(columns));
  }

  /** Takes numbers as numbers, and anything else as text. */
  public void add(Object... cells) {
    rows.add(Stream.of(cells).map(CsvText::field).toList());
  }

  public int size() {
    return rows.size() - 1;
  }

  /** The text of those tables that have any rows, in the order of their names. */
  public static Map<String, String> filled(Map<String, CsvText> tables) {
    Map<String, String> texts = new TreeMap<>();
    tables.forEach(
        (name, table) -> {
          if (table.size() > 0) {
            texts.put(name, table.text());
          }
        });
    return texts;
  }

  private String text() {
    // The byte-order mark tells Excel that this is UTF-8.
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      rows.forEach(csv::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String field(Object cell) {
    if (cell instanceof Number number) {
      return PlanText.number(number.doubleValue());
    }
    String text = cell.toString();
    return FORMULA.matcher(text).lookingAt() ? INERT + text : text;
  }
}
