package org.transitplan.solvers.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The stops of a line.
 *
 * @param out from the first terminal to the second; a ring ends where it starts
 * @param back from the second terminal to the first; empty for a ring
 */
public record Line(String name, List<String> out, List<String> back) {
  public Line {
    out = List.copyOf(out);
    back = List.copyOf(back);
  }

  /** A line that returns the way it came, or a ring if it ends where it starts. */
  public static Line of(String name, List<String> stops) {
    List<String> back = new ArrayList<>(stops);
    Collections.reverse(back);
    boolean ring = !stops.isEmpty() && stops.get(0).equals(back.get(0));
    return new Line(name, stops, ring ? List.of() : back);
  }

  public boolean ring() {
    return back.isEmpty();
  }

  /** Whether the way back is the way out in reverse. */
  public boolean retraces() {
    return !ring() && back.equals(of(name, out).back());
  }
}
