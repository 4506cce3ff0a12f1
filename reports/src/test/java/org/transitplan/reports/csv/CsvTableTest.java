package org.transitplan.reports.csv;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.Table;

class CsvTableTest {
  @Test
  void writesWhatExcelReads() {
    Table table = Table.of("calls", "Calls", "Stop", "Time", "Load", "Change");
    table.add(Cell.text("تجریش"), Cell.clock(365.5), Cell.whole(21150), Cell.number(-1 / 3.0, 1));
    table.add(
        Cell.text("Main St, \"north\""), Cell.clock(1510.0), Cell.EMPTY, Cell.number(0.1 + 0.2, 1));
    assertThat(CsvTable.of(table))
        .isEqualTo(
            "\uFEFFStop,Time,Load,Change\r\nتجریش,6:05:30,21150,-0.333333\r\n\"Main St, \"\"north\"\"\",25:10,,0.3\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=SUM(A1)", "+1+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "＝1"})
  void keepsFormulasAsText(String name) {
    Table table = Table.of("stops", "Stops", name);
    table.add(Cell.text(name));
    assertThat(CsvTable.of(table)).isEqualTo("\uFEFF'" + name + "\r\n'" + name + "\r\n");
  }
}
