package org.transitplan.reports.kinds.lineplan;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.Map;
import org.transitplan.reports.compare.KindDigest;
import org.transitplan.solvers.lineplan.LinePlanKind;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.model.Words;

/** A line plan is its departures, by line and vehicle. */
@AutoService(KindDigest.class)
@SuppressWarnings("rawtypes")
public final class LinePlanDigest implements KindDigest<LinePlan> {
  @Override
  public LinePlanKind kind() {
    return new LinePlanKind();
  }

  @Override
  public Map<String, String> parts(LinePlan plan) {
    Map<String, String> parts = new LinkedHashMap<>();
    plan.services().stream()
        .filter(service -> service.departures() > 0)
        .forEach(
            service ->
                parts.put(
                    "line " + service.line() + " with " + service.vehicle(),
                    Words.count(service.departures(), "departure", "departures")));
    return parts;
  }
}
