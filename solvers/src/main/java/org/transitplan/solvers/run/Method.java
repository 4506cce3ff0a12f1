package org.transitplan.solvers.run;

import java.util.Locale;

/** A way to solve a plan. {@code AUTO} leaves the choice to the kind of plan. */
public enum Method {
  AUTO,
  EXACT,
  SEARCH,
  GENETIC,
  PSACO;

  /** The name in files and on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
