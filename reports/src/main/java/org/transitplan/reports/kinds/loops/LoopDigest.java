package org.transitplan.reports.kinds.loops;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.Map;
import org.transitplan.reports.compare.KindDigest;
import org.transitplan.solvers.loops.LoopKind;
import org.transitplan.solvers.loops.problem.LoopSolution;

/** A loop has no name, so it is known by its stops. */
@AutoService(KindDigest.class)
@SuppressWarnings("rawtypes")
public final class LoopDigest implements KindDigest<LoopSolution> {
  @Override
  public LoopKind kind() {
    return new LoopKind();
  }

  @Override
  public Map<String, String> parts(LoopSolution solution) {
    Map<String, String> parts = new LinkedHashMap<>();
    solution
        .lines()
        .forEach(
            loop ->
                parts.put(
                    "loop " + String.join(", ", loop.stops()),
                    loop.buses() + " " + loop.vehicle()));
    return parts;
  }
}
