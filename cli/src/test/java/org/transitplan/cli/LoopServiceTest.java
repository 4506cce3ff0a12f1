package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopServiceTest {
  private static final Path EXAMPLE = Tplan.example("loops.tplan");

  @TempDir Path folder;

  @Test
  void theExampleIsProvenAndItsResultVerifies() throws IOException {
    Tplan solved =
        Tplan.run(
            "solve", EXAMPLE, "--plan", "Balanced", "--method", "exact", "--time", "1h", "--json");
    JsonNode plan = solved.json().path("plans").path(0);
    assertThat(plan.path("status").asText()).isEqualTo("optimal");
    Map.of(
            "quickest_arrival_time",
            101.7,
            "quickest_cost",
            1446.61,
            "arrival_time",
            110.6,
            "cost",
            1306.65,
            "cheapest_arrival_time",
            162.7,
            "cheapest_cost",
            1195.90)
        .forEach(
            (metric, value) ->
                assertThat(plan.path("metrics").path(metric).asDouble())
                    .as(metric)
                    .isCloseTo(value, within(0.005)));
    Path result = Files.writeString(folder.resolve("result.json"), solved.out());
    assertThat(Tplan.run("verify", EXAMPLE, result).out())
        .contains("keeps every rule")
        .containsPattern("objective +0.2938");
  }

  @Test
  void theReportShowsCallsCostsAndExtremes() {
    Tplan solved =
        Tplan.run(
            "solve",
            EXAMPLE,
            "--plan",
            "Balanced",
            "--method",
            "search",
            "--iterations",
            "6000",
            "--threads",
            "1");
    assertThat(solved.out())
        .containsPattern("Bazaar +6.9 +30 +18")
        .containsPattern("Setup +[\\d.]+ +[\\d.]+ +km")
        .containsPattern("Quickest +101.7 +1,446.61 +0.000 +1.000")
        .containsPattern("This plan +110.6 +1,306.65 +0.146 +0.442");
  }

  @Test
  void aHandMadeWeightedResultIsCheckedWithoutExtremes() throws IOException {
    String json =
        """
        {"format": 1, "plans": [{"name": "Balanced", "kind": "loop-service", "solution": {"lines": [
          {"stops": ["Hub", "Bazaar", "Clinic", "Campus", "Park"], "vehicle": "Standard", "buses": 1},
          {"stops": ["Hub", "Estate", "Airport", "Stadium", "Mill"], "vehicle": "Midi", "buses": 2}]}}]}
        """;
    Tplan verified =
        Tplan.run("verify", EXAMPLE, Files.writeString(folder.resolve("mine.json"), json));
    assertThat(verified.exit()).isZero();
    assertThat(verified.out())
        .containsPattern("objective +unknown")
        .containsPattern("arrival_time +202.5");
  }
}
