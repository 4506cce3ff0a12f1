package org.transitplan.dsl.table;

import org.transitplan.dsl.message.Location;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.sheet.Row;

/** A cell as the origin of something; a negative column stands for its whole row. */
record Cell(Header header, Row row, int column, Origin statement) implements Origin {
  @Override
  public Location location() {
    return header.sheet.locate(row, Math.max(0, column));
  }

  @Override
  public boolean inTable() {
    return true;
  }

  @Override
  public String preamble() {
    String tab = header.sheet.tab();
    String title = row.equals(header.row) ? "" : header.row.cell(column);
    return (tab == null ? "" : "sheet \"" + tab + "\", ")
        + "row "
        + row.number()
        + (title.isEmpty() ? "" : ", column \"" + title + "\"")
        + ": ";
  }
}
