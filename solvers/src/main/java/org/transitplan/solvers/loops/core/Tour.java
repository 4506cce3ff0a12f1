package org.transitplan.solvers.loops.core;

import java.util.List;

/** A loop in the numbers of an {@link Instance}; the hub is left out. */
public record Tour(List<Integer> stops, int type, int buses) {
  /** The stops with the hub at both ends. */
  public int[] nodes() {
    int[] nodes = new int[stops.size() + 2];
    for (int i = 0; i < stops.size(); i++) {
      nodes[i + 1] = stops.get(i);
    }
    return nodes;
  }
}
