package org.transitplan.reports.kinds.design;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.transitplan.reports.compare.KindDigest;
import org.transitplan.solvers.design.DesignKind;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Words;

/** Designed lines get their names by chance, so each is known by its stops, in either direction. */
@AutoService(KindDigest.class)
@SuppressWarnings("rawtypes")
public final class DesignDigest implements KindDigest<DesignSolution> {
  @Override
  public DesignKind kind() {
    return new DesignKind();
  }

  @Override
  public Map<String, String> parts(DesignSolution solution) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (DesignSolution.Service line : solution.lines()) {
      Line both = Line.of(line.name(), line.stops());
      String stops =
          Stream.of(both.out(), both.ring() ? both.out() : both.back())
              .map(way -> String.join(", ", way))
              .sorted()
              .findFirst()
              .orElseThrow();
      parts.put(
          "line " + stops,
          line.frequency() == null ? "runs" : Words.number(line.frequency()) + " per hour");
    }
    return parts;
  }
}
