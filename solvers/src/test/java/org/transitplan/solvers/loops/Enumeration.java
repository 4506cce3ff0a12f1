package org.transitplan.solvers.loops;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.loops.problem.Assessment;
import org.transitplan.solvers.loops.problem.Extremes;
import org.transitplan.solvers.loops.problem.Journey;
import org.transitplan.solvers.loops.problem.Loop;
import org.transitplan.solvers.loops.problem.LoopProblem;
import org.transitplan.solvers.loops.problem.LoopRules;
import org.transitplan.solvers.loops.problem.LoopSolution;
import org.transitplan.solvers.loops.problem.Objective;
import org.transitplan.solvers.loops.problem.Scale;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Score;

/** Tries every plan of a tiny problem against the rules, and shares no code with the methods. */
public final class Enumeration {
  private final LoopProblem problem;
  private final LoopRules rules;
  private final List<Assessment> valid = new ArrayList<>();

  public Enumeration(LoopProblem problem) {
    this.problem = problem;
    rules = new LoopRules(problem);
    arrange(0, List.of());
  }

  /** The best solution's score, or null if there is no solution. */
  public @Nullable Score best() {
    if (valid.isEmpty()) {
      return null;
    }
    Extremes extremes =
        new Extremes(
            best(Objective.ARRIVAL_TIME, null).lines(), best(Objective.COST, null).lines());
    return rules.score(best(problem.objective(), extremes));
  }

  private LoopSolution best(Objective objective, @Nullable Extremes extremes) {
    Scale scale = rules.scale(new LoopSolution(List.of(), extremes));
    Function<Assessment, Score> rank =
        plan -> {
          double first = objective.equals(Objective.COST) ? plan.cost() : plan.arrivalMinutes();
          if (objective.figure() == Objective.Figure.WEIGHTED) {
            first = requireNonNull(scale).weigh(objective, plan.arrivalMinutes(), plan.cost());
          }
          return new Score(
              first, List.of(first, plan.cost(), plan.arrivalMinutes()), Map.of(), List.of());
        };
    Assessment best =
        valid.stream()
            .reduce((a, b) -> rank.apply(b).betterThan(rank.apply(a)) ? b : a)
            .orElseThrow();
    return new LoopSolution(best.journeys().stream().map(Journey::loop).toList(), extremes);
  }

  /** Puts the next stop at each place of each loop, and on a loop of its own. */
  private void arrange(int placed, List<List<String>> loops) {
    if (placed == problem.counts().size()) {
      equip(loops, List.of());
      return;
    }
    String stop = problem.counts().get(placed).stop();
    if (loops.size() < problem.lines().high()) {
      arrange(placed + 1, plus(loops, List.of(problem.hub(), stop)));
    }
    for (int i = 0; i < loops.size(); i++) {
      for (int position = 1; position <= loops.get(i).size(); position++) {
        List<String> longer = new ArrayList<>(loops.get(i));
        longer.add(position, stop);
        List<List<String>> changed = new ArrayList<>(loops);
        changed.set(i, longer);
        arrange(placed + 1, changed);
      }
    }
  }

  /** Gives each loop each type, with the fewest buses that seat its load. */
  private void equip(List<List<String>> loops, List<Loop> equipped) {
    if (equipped.size() == loops.size()) {
      Assessment plan = rules.assess(equipped);
      if (plan.breaches().isEmpty()) {
        valid.add(plan);
      }
      return;
    }
    List<String> stops = loops.get(equipped.size());
    for (Vehicle vehicle : problem.vehicles()) {
      for (Journey journey : rules.assess(List.of(new Loop(stops, vehicle.name(), 1))).journeys()) {
        int buses = (int) Math.max(1, Math.ceil(journey.peak() / journey.seats()));
        equip(loops, plus(equipped, new Loop(stops, vehicle.name(), buses)));
      }
    }
  }

  private static <T> List<T> plus(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(item)).toList();
  }
}
