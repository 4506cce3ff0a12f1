package org.transitplan.solvers.loops.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loops to run.
 *
 * @param extremes what scales a weighted objective; without them it has no value
 */
public record LoopSolution(List<Loop> lines, @Nullable Extremes extremes) {
  public LoopSolution {
    lines = List.copyOf(lines);
  }

  public static LoopSolution of(List<Loop> lines) {
    return new LoopSolution(lines, null);
  }
}
