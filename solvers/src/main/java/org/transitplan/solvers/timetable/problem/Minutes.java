package org.transitplan.solvers.timetable.problem;

import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Words;

/** Internal. Ranges of minutes as a plan spells them. */
public final class Minutes {
  private Minutes() {}

  public static String words(Range minutes) {
    if (Double.isInfinite(minutes.high())) {
      return "at least " + Words.number(minutes.low()) + " min";
    }
    return (minutes.low() == minutes.high() ? "" : Words.number(minutes.low()) + "..")
        + Words.number(minutes.high())
        + " min";
  }
}
