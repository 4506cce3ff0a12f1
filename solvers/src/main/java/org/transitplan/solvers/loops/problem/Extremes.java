package org.transitplan.solvers.loops.problem;

import java.util.List;

/** The best plan for each figure alone. They are whole plans, so that the rules can check them. */
public record Extremes(List<Loop> quickest, List<Loop> cheapest) {
  public Extremes {
    quickest = List.copyOf(quickest);
    cheapest = List.copyOf(cheapest);
  }
}
