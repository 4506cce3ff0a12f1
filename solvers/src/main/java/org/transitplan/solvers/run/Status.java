package org.transitplan.solvers.run;

import java.util.Locale;

/** What is known after a run. {@code OPTIMAL} and {@code INFEASIBLE} are proven. */
public enum Status {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN;

  /** The name in result files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
