package org.transitplan.reports.study;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.transitplan.reports.json.SavedPlan;

/**
 * What came of one run of a study.
 *
 * @param values the value on each axis, as written
 * @param figures the objective and the metrics; empty if there is no solution
 * @param note why there is none
 */
public record StudyRun(
    List<String> values, String status, Map<String, Double> figures, String note) {
  public static StudyRun of(List<String> values, SavedPlan saved) {
    Map<String, Double> figures = new LinkedHashMap<>();
    Double objective = saved.objective();
    if (objective != null) {
      figures.put("objective", objective);
    }
    figures.putAll(saved.metrics());
    return new StudyRun(
        values,
        requireNonNullElse(saved.text("status"), "unknown"),
        figures,
        saved.fields().path("reasons").path(0).asText());
  }

  /** NaN if the run has no such figure. */
  public double figure(String name) {
    return figures.getOrDefault(name, Double.NaN);
  }
}
