package org.transitplan.reports.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.Table;

/** Lays a table out in aligned columns, numbers and times to the right. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int WIDEST = 72;

  private TextTable() {}

  /** The header and at most {@code mostRows} rows. Long text wraps within its column. */
  public static String of(Table table, int mostRows) {
    List<List<Cell>> rows = table.rows().subList(0, Math.min(mostRows, table.rows().size()));
    int count = table.columns().size();
    List<List<String>> lines =
        new ArrayList<>(List.of(table.columns().stream().map(Terminal::safe).toList()));
    rows.forEach(row -> lines.addAll(wrapped(row)));
    int[] widths = new int[count];
    boolean[] right = new boolean[count];
    for (int i = 0; i < count; i++) {
      int column = i;
      widths[i] = lines.stream().mapToInt(line -> Terminal.width(line.get(column))).max().orElse(0);
      right[i] = rows.stream().anyMatch(row -> !(row.get(column) instanceof Cell.Text));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < count; i++) {
        String padding = " ".repeat(widths[i] - Terminal.width(line.get(i)));
        text.append(GAP).append(right[i] ? padding + line.get(i) : line.get(i) + padding);
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  private static List<List<String>> wrapped(List<Cell> row) {
    List<List<String>> cells =
        row.stream().map(cell -> wrapped(Terminal.safe(cell.shown()))).toList();
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, height)
        .mapToObj(i -> cells.stream().map(cell -> i < cell.size() ? cell.get(i) : "").toList())
        .toList();
  }

  private static List<String> wrapped(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int cut = text.lastIndexOf(' ', WIDEST);
        text.length() - start > WIDEST && cut > start;
        cut = text.lastIndexOf(' ', start + WIDEST)) {
      lines.add(text.substring(start, cut));
      start = cut + 1;
    }
    lines.add(text.substring(start));
    return lines;
  }
}
