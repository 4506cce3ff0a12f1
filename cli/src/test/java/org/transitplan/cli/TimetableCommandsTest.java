package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableCommandsTest {
  /**
   * The train reaches Station at 6:20 and 6:35, and only buses at 6:22 and 6:37 keep nobody
   * waiting.
   */
  private static final String VILLAGE =
      """
      network Valley {
        stops City, Station, Mill, Village
        link City -- Station time 20 min
        link Station -- Mill time 4 min
        link Mill -- Village time 6 min
      }
      lines Routes on Valley {
        line Train: City, Station
        line Bus: Station, Mill, Village buses 2
      }
      transfers Changes on Valley {
        Train -> Bus at Station: 10
      }
      plan Morning: timetable {
        use Routes, Changes
        start 6:00
        headway 13..25 min
        dwell 1 min
        alighting 2 min
        rest 5 min
        keep Train departing 6:00, 6:15
        expect saving >= 100%
      }
      """;

  @Test
  void printsWaitsTimetablesAndDays(@TempDir Path folder) throws IOException {
    Tplan solved =
        Tplan.run(
            "solve",
            Files.writeString(folder.resolve("village.tplan"), VILLAGE),
            "--iterations",
            1000);
    assertThat(solved.exit()).as(solved.err()).isZero();
    assertThat(solved.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
        .containsSubsequence(
            "Missed connections 0 of 20 passengers (uncoordinated: 20)",
            "Train Bus Station 20 0.0 0 20",
            "Bus 2 4 6:22 7:04 15 15",
            "Bus Station Mill Village",
            "1 6:22 6:27 6:33",
            "2 6:37 6:42 6:48",
            "Bus Village Mill Station",
            "1 6:38 6:45 6:49",
            "Bus 1 Station 6:22 Village 6:33 5.0",
            "Bus 1 Village 6:38 Station 6:49");
  }

  @Test
  void verifiesItsOwnResultAndRefusesAnAlteredOne(@TempDir Path folder) throws IOException {
    Path plan = Files.writeString(folder.resolve("village.tplan"), VILLAGE);
    String result = Tplan.run("solve", plan, "--iterations", 1000, "--json").out();
    assertThat(
            Tplan.run("verify", plan, Files.writeString(folder.resolve("good.json"), result))
                .exit())
        .isZero();
    Tplan altered =
        Tplan.run(
            "verify",
            plan,
            Files.writeString(folder.resolve("bad.json"), result.replace("382", "381")));
    assertThat(altered.exit()).isEqualTo(1);
    assertThat(altered.out() + altered.err()).contains("takes 5 min from Station to Mill");
  }
}
