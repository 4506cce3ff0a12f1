package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkDesignTest {
  private static final Path DISTRICT = Tplan.example("district22.tplan");

  private static Tplan solve(String plan, String method, String... more) {
    return Tplan.run(
        Stream.concat(
                Stream.of(
                    "solve",
                    DISTRICT,
                    "--plan",
                    plan,
                    "--method",
                    method,
                    "--threads",
                    1,
                    "--iterations",
                    2500),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"FromCandidates", "FromScratch"})
  void searchIsNoWorseThanGeneticAndItsResultVerifies(String plan, @TempDir Path folder)
      throws IOException {
    Tplan search = solve(plan, "search", "--json");
    JsonNode result = search.json().path("plans").path(0);
    assertThat(result.path("objective").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(
            solve(plan, "genetic", "--json")
                .json()
                .path("plans")
                .path(0)
                .path("objective")
                .asDouble());
    assertThat(result.path("solution").path("lines").path(0).fieldNames())
        .toIterable()
        .containsExactly("name", "stops", "frequency");
    assertThat(
            Tplan.run(
                    "verify",
                    DISTRICT,
                    Files.writeString(folder.resolve("result.json"), search.out()))
                .exit())
        .isZero();
  }

  @Test
  void theReportHasLinesChangesAndTheNumbersOfLinesTried() {
    assertThat(solve("FromCandidates", "search").out())
        .contains(
            "Shortest paths",
            "Frequency (per h)",
            "Peak load (per h)",
            "Trips by number of changes",
            "Best found for each number of lines");
  }

  @Test
  void thePapersFiveLinesLeaveAStopUnserved(@TempDir Path folder) throws IOException {
    String lines =
        Stream.of("1 2 3 4 5", "13 12 16", "14 15 12 16 10", "8 9 5", "7 6 5 10 16 12")
            .map(
                stops ->
                    "{\"name\": \"%s\", \"stops\": [\"%s\"], \"frequency\": 60}"
                        .formatted(stops, stops.replace(" ", "\", \"")))
            .collect(Collectors.joining(", "));
    String result =
        "{\"format\": 1, \"plans\": [{\"name\": \"FromCandidates\", \"solution\": {\"lines\": ["
            + lines
            + "]}}]}";
    Tplan verified =
        Tplan.run("verify", DISTRICT, Files.writeString(folder.resolve("paper.json"), result));
    assertThat(verified.exit()).isEqualTo(1);
    assertThat(verified.out() + verified.err())
        .contains("11 -> 2", "cannot be made with two changes or fewer");
  }
}
