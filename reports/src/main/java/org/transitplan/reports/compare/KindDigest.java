package org.transitplan.reports.compare;

import java.util.Map;
import org.transitplan.solvers.run.PlanKind;

/**
 * What a planner would say that a solution consists of, for comparing two without their problems.
 * Register it with {@code @AutoService(KindDigest.class)}.
 */
public interface KindDigest<S> {
  PlanKind<?, S> kind();

  /** How each part runs, by what it is. A part that both solutions have must get the same key. */
  Map<String, String> parts(S solution);
}
