package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RailwayTest {
  private static final Path RAILWAY = Tplan.example("railway.tplan");

  @Test
  void bothPlansAreProvenAndTheirResultVerifies(@TempDir Path folder) throws IOException {
    Tplan solved = Tplan.run("solve", RAILWAY, "--json", "--iterations", 1_000_000);
    JsonNode plans = solved.json().path("plans");
    assertThat(plans.findValuesAsText("status")).containsExactly("optimal", "optimal");
    assertThat(plans.at("/0/metrics/cost").asDouble()).isEqualTo(123.2);
    assertThat(plans.at("/0/metrics/direct").asDouble()).isEqualTo(21_150);
    assertThat(plans.at("/1/objective").asDouble()).isEqualTo(1250);
    assertThat(plans.at("/1/metrics/cost").asDouble()).isEqualTo(107.3);
    Path result = Files.writeString(folder.resolve("result.json"), solved.out());
    assertThat(Tplan.run("verify", RAILWAY, result).exit()).isZero();
  }
}
