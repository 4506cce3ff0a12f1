package org.transitplan.dsl.sheet;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.text.Names;

/**
 * A row that is not empty, without its trailing empty cells.
 *
 * @param number as a spreadsheet or an editor shows it, from 1
 */
public record Row(int number, List<String> cells) {
  /** The cleaned row, or null if it is empty or only draws a line. */
  static @Nullable Row of(long number, List<String> raw) {
    String[] cells = new String[raw.size()];
    int width = 0;
    boolean telling = false;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Names.clean(raw.get(i));
      width = cells[i].isEmpty() ? width : i + 1;
      telling = telling || !onlyRule(cells[i]);
    }
    return telling ? new Row((int) number, List.of(Arrays.copyOf(cells, width))) : null;
  }

  private static boolean onlyRule(String cell) {
    int at = 0;
    while (at < cell.length() && "-=_`*".indexOf(cell.charAt(at)) >= 0) {
      at++;
    }
    return at == cell.length();
  }

  /** The cell's text; a short row has empty cells. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public int width() {
    return cells.size();
  }

  public int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
