package org.transitplan.solvers.design.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chosen lines.
 *
 * @param tried the best objective that the method met for each number of lines; the rules ignore it
 */
public record DesignSolution(List<Service> lines, @Nullable List<Tried> tried) {
  public DesignSolution {
    lines = List.copyOf(lines);
    tried = tried == null ? null : List.copyOf(tried);
  }

  /**
   * A line as it runs.
   *
   * @param frequency departures per hour each way; null unless the goal is total cost
   */
  public record Service(String name, List<String> stops, @Nullable Double frequency) {
    public Service {
      stops = List.copyOf(stops);
    }
  }

  /** The best objective found with just so many lines. */
  public record Tried(int lines, double objective) {}
}
