package org.transitplan.solvers.lineplan.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What makes a plan good. The objective is the weighted sum by which the goals are missed. Among
 * equal plans the cheapest is best.
 *
 * @param costAtMost a hard limit, or null
 * @param directAtLeast a hard limit, or null
 */
public record Aims(List<Goal> goals, @Nullable Double costAtMost, @Nullable Double directAtLeast) {
  public Aims {
    goals = List.copyOf(goals);
  }

  public static Aims of(Goal... goals) {
    return new Aims(List.of(goals), null, null);
  }

  /** The goals that have any weight, grouped by priority, the most important first. */
  public List<List<Goal>> levels() {
    Map<Integer, List<Goal>> levels = new TreeMap<>();
    for (Goal goal : goals) {
      if (goal.weight() > 0) {
        levels.computeIfAbsent(goal.priority(), priority -> new ArrayList<>()).add(goal);
      }
    }
    return List.copyOf(levels.values());
  }
}
