package org.transitplan.reports.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.Table;

/** Writes a table as GitHub's Markdown, in which no name can turn into markup. */
public final class MarkdownTable {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>|~&#!@$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

  private MarkdownTable() {}

  public static String of(Table table, int mostRows) {
    StringBuilder out =
        new StringBuilder(row(table.columns().stream().map(MarkdownTable::escaped)));
    out.append(
        row(
            IntStream.range(0, table.columns().size())
                .mapToObj(
                    column ->
                        table.rows().stream()
                                .anyMatch(row -> !(row.get(column) instanceof Cell.Text))
                            ? "---:"
                            : "---")));
    table.rows().stream()
        .limit(mostRows)
        .forEach(cells -> out.append(row(cells.stream().map(cell -> escaped(cell.shown())))));
    return out.toString();
  }

  public static String escaped(String text) {
    return MARKUP.matcher(Terminal.safe(text)).replaceAll("\\\\$0");
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
