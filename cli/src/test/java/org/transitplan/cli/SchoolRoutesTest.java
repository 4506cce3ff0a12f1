package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchoolRoutesTest {
  private static final Path EXAMPLE = Tplan.example("school.tplan");

  @Test
  void theExampleIsSolvedAndItsResultVerified(@TempDir Path folder) throws IOException {
    Tplan solve = Tplan.run("solve", EXAMPLE, "--iterations", 3000, "--threads", 1, "--json");
    JsonNode plan = solve.json().path("plans").path(0);
    assertThat(plan.path("objective").asDouble()).isBetween(377.0, 1.05 * 377);
    assertThat(plan.at("/solution/routes/0/calls/0").fieldNames())
        .toIterable()
        .containsExactly("place", "time", "board", "alight");
    assertThat(
            Tplan.run(
                    "verify",
                    EXAMPLE,
                    Files.writeString(folder.resolve("result.json"), solve.out()))
                .exit())
        .isZero();
  }

  @Test
  void theReportShowsBusesSchoolsAndPupils(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("town.tplan"),
            """
            network Town {
              depot Garage at (0 km, 0 km)
              stop Mill at (5 km, 0 km)
              school Hill at (10 km, 0 km) starts 8:00
              straight lines at 30 km/h
            }
            fleet Buses { vehicle Van seats 8 shared, 1 for wheelchairs }
            roster Pupils on Town {
              group North of 6 pupils attends Hill walks to Mill: 4 min
              pupil Ann attends Hill home (8 km, 0 km) door wheelchair
            }
            plan Morning: school routes { use Pupils, Buses }
            """);
    assertThat(Tplan.run("solve", file).out().replaceAll(" +", " "))
        .contains(
            "Morning: optimal",
            "1 7:20 Mill 6 6 shared 6 of 8, wheelchairs 0 of 1 North (6)",
            "1 7:26 home of Ann 1 7 shared 6 of 8, wheelchairs 1 of 1 Ann",
            "1 Van Garage 7:10 7:50 3 7 7 9 40.0",
            "Hill 7 1 9.1 10.0 4.0",
            "North 6 Hill Mill 4.0 1 7:20 7:30 10.0");
  }
}
