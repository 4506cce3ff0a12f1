package org.transitplan.dsl.plan;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A sweep that is free of errors.
 *
 * @param plan its plan, under the values in force when the file was checked
 * @param shown the figures to draw and rank by; empty if the file names none
 */
public record CompiledSweep(
    String name, CompiledPlan<?, ?> plan, List<Axis> axes, boolean oneAtATime, List<String> shown) {
  /**
   * A named value, and what it is set to. Values are as they would be written after {@code let}.
   *
   * @param usual the one that its {@code let} gives
   */
  public record Axis(String name, String usual, List<String> values) {}

  /** For each run, the value on each axis. */
  public List<List<String>> points() {
    if (!oneAtATime) {
      return Lists.cartesianProduct(axes.stream().map(Axis::values).toList());
    }
    Set<List<String>> points = new LinkedHashSet<>();
    for (int i = 0; i < axes.size(); i++) {
      for (String value : axes.get(i).values()) {
        List<String> point = new ArrayList<>(axes.stream().map(Axis::usual).toList());
        point.set(i, value);
        points.add(point);
      }
    }
    return List.copyOf(points);
  }
}
