package org.transitplan.reports.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One plan of a result file, be it saved or hand-made.
 *
 * @param path where it is in the file, for messages
 * @param fields all of it, as it stands there
 */
public record SavedPlan(String name, String path, JsonNode fields) {
  private static final int NEWEST_FORMAT = 1;

  public static List<SavedPlan> allIn(String json) throws BadResult {
    JsonNode root;
    try {
      root =
          new ObjectMapper()
              .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(json);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadResult(
          "this is not valid JSON"
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
              + "; look there for a missing comma, quote or bracket, or a repeated name");
    }
    if (root.path("format").asInt(NEWEST_FORMAT) > NEWEST_FORMAT) {
      throw new BadResult(
          "this result has format "
              + root.get("format")
              + " and comes from a newer TransitPlan; upgrade to read it");
    }
    if (!root.path("plans").isArray() || root.get("plans").isEmpty()) {
      throw new BadResult(
          "this has no list of \"plans\"; give a file like the one that \"tplan solve --json\" prints");
    }
    List<SavedPlan> plans = new ArrayList<>();
    for (JsonNode plan : root.get("plans")) {
      String path = "plans[" + plans.size() + "]";
      if (!plan.path("name").isTextual() && !plan.path("name").isIntegralNumber()) {
        throw new BadResult(path + " has no \"name\"; give it the name of its plan");
      }
      plans.add(new SavedPlan(plan.get("name").asText(), path, plan));
    }
    return plans;
  }

  /** A field that is text, such as {@code kind} or {@code status}, if it is there. */
  public @Nullable String text(String field) {
    return fields.path(field).textValue();
  }

  public @Nullable Double objective() {
    return fields.path("objective").isNumber()
        ? Double.valueOf(fields.get("objective").doubleValue())
        : null;
  }

  /** The metrics that the file claims. */
  public Map<String, Double> metrics() {
    Map<String, Double> metrics = new LinkedHashMap<>();
    fields.path("metrics").properties().stream()
        .filter(field -> field.getValue().isNumber())
        .forEach(field -> metrics.put(field.getKey(), field.getValue().doubleValue()));
    return metrics;
  }

  /** The solution, with each name passed through {@code respell}; null if there is none. */
  public <S> @Nullable S solution(Class<S> type, UnaryOperator<String> respell) throws BadResult {
    return fields.hasNonNull("solution")
        ? type.cast(
            new RecordReader(respell).read(fields.get("solution"), type, path + ".solution"))
        : null;
  }
}
