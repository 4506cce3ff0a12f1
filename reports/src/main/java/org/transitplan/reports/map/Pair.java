package org.transitplan.reports.map;

import java.util.List;

/** Two neighbouring places, whichever way one goes between them. */
record Pair(String one, String other) {
  static Pair of(String from, String to) {
    return from.compareTo(to) <= 0 ? new Pair(from, to) : new Pair(to, from);
  }

  static Pair at(List<String> path, int step) {
    return of(path.get(step), path.get(step + 1));
  }
}
