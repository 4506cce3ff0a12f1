package org.transitplan.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;

/**
 * One plan that a benchmark has solved.
 *
 * @param plan its entry in the result file
 * @param verdict see {@link Bench#verdict}
 */
public record Solved(JsonNode plan, Measured process, Path file, String verdict) {
  public String status() {
    return plan.path("status").asText();
  }

  public double objective() {
    return plan.path("objective").asDouble(Double.NaN);
  }

  public double bound() {
    return plan.path("bound").asDouble(Double.NaN);
  }

  /** The solver's own time. */
  public double seconds() {
    return plan.path("seconds").asDouble();
  }

  public double metric(String name) {
    return plan.path("metrics").path(name).asDouble(Double.NaN);
  }

  /** When the objective was first at most {@code value}; NaN if never. */
  public double secondsTo(double value) {
    for (JsonNode step : plan.path("history")) {
      if (step.path("objective").asDouble() <= value) {
        return step.path("seconds").asDouble();
      }
    }
    return Double.NaN;
  }
}
