package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
  private static final String TOWN =
      """
      network Town {
        stop A "Market" at (35.70, 51.40)  stop B  stop C at (35.72, 51.44)
        link A -- B time 5 min  link B -- C time 5 min
      }
      fleet Buses { vehicle Bus seats 50 }
      demand Peak on Town per 1 h { A -> C: 120  C -> B: 30 }
      lines Offered on Town { line Red: A, B, C }
      plan Free: network design { use Offered, Peak, Buses  lines 1  frequency 4 per hour  minimise total cost passenger 1 operator 1 }
      """;

  @TempDir Path folder;

  private Tplan solve(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("town.tplan"), text);
    return Tplan.run(
        "solve", file, "--out", folder.resolve("out"), "--threads", 1, "--iterations", 100);
  }

  @Test
  void theReportShowsEachLinksLoadInEachDirection() throws IOException {
    assertThat(solve(TOWN).exit()).isZero();
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .containsSubsequence(
            "Towards C",
            "at most 120 of 200",
            "120 between Market and B",
            "120 between B and C",
            "Towards Market",
            "at most 30 of 200",
            "30 between B and C")
        .doesNotContain("30 between Market and B");
    assertThat(folder.resolve("out/Free/figures.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("\r\ndirect,100\r\n");
  }

  @Test
  void aPlaceThatGeoJsonLeavesOutIsNamed() throws IOException {
    assertThat(solve(TOWN).err())
        .contains("the GeoJSON of Free leaves out B; give each a position");
    assertThat(folder.resolve("out/Free/routes.geojson")).exists();
  }

  @Test
  void aPlanWithNoSolutionSaysWhyAndLeavesNoOldTables() throws IOException {
    solve(TOWN);
    assertThat(solve(TOWN.replace("A -> C: 120", "A -> C: 1200")).exit()).isEqualTo(3);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .containsPattern("Why there is no plan.*<li>");
    assertThat(folder.resolve("out/Free")).doesNotExist();
  }
}
