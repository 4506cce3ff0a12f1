package org.transitplan.solvers.design.triptime;

import org.transitplan.solvers.design.core.Route;

/**
 * What changing a line does to the trips whose first or last ride is on it, found from the few
 * entries that differ. That is exact but for trips that change twice or more, and several times
 * cheaper than {@link LineScorer#saving}.
 */
public final class ChangeEstimate {
  private final TimeScale scale;
  private final EndRows starting;
  private final EndRows ending;

  public ChangeEstimate(TimeScale scale) {
    this.scale = scale;
    starting = new EndRows(scale, false);
    ending = scale.symmetric ? starting : new EndRows(scale, true);
  }

  /**
   * Takes these lines as the present ones, beside those of a matrix that must not change meanwhile.
   */
  public void reset(TripMatrix others, Route[] lines, int count) {
    starting.reset(others.from);
    ending.reset(others.to);
    lay(lines, count);
    accept();
  }

  /**
   * The minutes that the mean trip would gain if these lines took the place of the present ones.
   */
  public double rise(Route[] lines, int count) {
    lay(lines, count);
    return (starting.rise(ending) + (scale.symmetric ? 0 : ending.rise(starting)))
        * scale.minutesPerTick;
  }

  /** Makes the lines of the last {@link #rise} the present ones. */
  public void accept() {
    starting.acceptTrial();
    if (!scale.symmetric) {
      ending.acceptTrial();
    }
  }

  private void lay(Route[] lines, int count) {
    starting.clearTrial();
    ending.clearTrial();
    for (int i = 0; i < count; i++) {
      starting.addToTrial(lines[i]);
      if (!scale.symmetric) {
        ending.addToTrial(lines[i]);
      }
    }
  }
}
