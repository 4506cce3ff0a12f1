package org.transitplan.dsl.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.files.Archives;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Names;
import org.transitplan.solvers.model.Words;

/** Reads XLSX files. */
public final class Workbooks {
  private Workbooks() {}

  /** Whether a file is a workbook, in any of Excel's formats, whatever its name. */
  public static boolean isWorkbook(byte[] bytes) {
    return Archives.isZip(bytes) || (bytes.length > 8 && ReadableWorkbook.isOLE2Header(bytes));
  }

  /** The sheet of the given name, or else all that are visible. */
  public static List<Sheet> read(Path file, byte[] bytes, @Nullable String wanted) throws Refusal {
    Refusal foreign =
        new Refusal(
            Code.BAD_TABLE,
            "\""
                + file.getFileName()
                + "\" is in another format, damaged or locked by a password; save it as an XLSX workbook or as CSV");
    if (!Archives.isZip(bytes)) {
      throw foreign;
    }
    Archives.check(file);
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      List<Sheet> sheets = new ArrayList<>();
      for (org.dhatim.fastexcel.reader.Sheet tab : book.getSheets().toList()) {
        if (wanted == null
            ? tab.getVisibility() == SheetVisibility.VISIBLE
            : sameName(tab.getName(), wanted)) {
          sheets.add(new Sheet(file, tab.getName(), ',', rows(file, tab)));
        }
      }
      if (sheets.isEmpty() && wanted != null) {
        List<String> names = book.getSheets().map(tab -> Names.quoted(tab.getName())).toList();
        throw new Refusal(
            Code.BAD_TABLE,
            "there is no sheet \""
                + wanted
                + "\" in \""
                + file.getFileName()
                + "\"; it has "
                + Words.list(names));
      }
      return sheets;
    } catch (IOException | RuntimeException e) {
      // The library fails in many unchecked ways on a damaged file.
      throw foreign;
    }
  }

  private static boolean sameName(String one, String other) {
    return Names.key(Names.clean(one)).equalsIgnoreCase(Names.key(Names.clean(other)));
  }

  private static List<Row> rows(Path file, org.dhatim.fastexcel.reader.Sheet tab)
      throws IOException, Refusal {
    RowCollector rows = new RowCollector(file);
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = tab.openStream()) {
      for (var each = stream.iterator(); each.hasNext(); ) {
        var row = each.next();
        List<String> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
          cells.add(cell == null ? "" : CellFormats.text(cell));
        }
        rows.add(row.getRowNum(), cells);
      }
    }
    return rows.rows();
  }
}
