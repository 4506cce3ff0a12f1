package org.transitplan.solvers.lineplan;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.DirectFlow;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.LinePlanRules;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.lineplan.problem.StopPair;
import org.transitplan.solvers.lineplan.problem.Usage;
import org.transitplan.solvers.run.Score;

/** The best plan of a tiny problem, by trying all departures. It shares no code with the method. */
final class Enumeration {
  private static final int MOST_DEPARTURES = 4;

  private final LinePlanRules rules;
  private final LinePlanRules withoutDirectLimit;
  private final List<Service> offers = new ArrayList<>();
  private @Nullable Score best;

  private Enumeration(LinePlanProblem problem) {
    rules = new LinePlanRules(problem);
    Aims aims = problem.aims();
    withoutDirectLimit =
        new LinePlanRules(problem.withAims(new Aims(aims.goals(), aims.costAtMost(), null)));
    for (Route route : rules.routes()) {
      route.offers().forEach(o -> offers.add(Service.of(route.name(), o.vehicle().name(), 0)));
    }
  }

  /** The best score, or null if no plan is valid. */
  static @Nullable Score best(LinePlanProblem problem) {
    Enumeration all = new Enumeration(problem);
    all.extend(0, new ArrayList<>());
    return all.best;
  }

  private void extend(int next, List<Service> chosen) {
    if (next == offers.size()) {
      consider(chosen);
      return;
    }
    extend(next + 1, chosen);
    for (int departures = 1; departures <= MOST_DEPARTURES; departures++) {
      chosen.add(Service.of(offers.get(next).line(), offers.get(next).vehicle(), departures));
      extend(next + 1, chosen);
      chosen.remove(chosen.size() - 1);
    }
  }

  private void consider(List<Service> services) {
    LinePlan empty = new LinePlan(services, List.of());
    if (!withoutDirectLimit.score(empty).valid() || hopeless(empty)) {
      return;
    }
    Score score = rules.score(new LinePlan(services, mostDirect(rules.usage(empty))));
    if (score.valid() && (best == null || score.betterThan(best))) {
      best = score;
    }
  }

  /** Whether a plan would be no better even if every pair with a line rode it. */
  private boolean hopeless(LinePlan plan) {
    Map<StopPair, DirectFlow> all = new LinkedHashMap<>();
    for (Route route : rules.routes()) {
      if (plan.services().stream().anyMatch(service -> service.line().equals(route.name()))) {
        for (StopPair pair : rules.directRides(route).keySet()) {
          all.put(pair, new DirectFlow(pair.from(), pair.to(), route.name(), pair.passengers()));
        }
      }
    }
    Score dream = rules.score(new LinePlan(plan.services(), List.copyOf(all.values())));
    return best != null && !dream.betterThan(best);
  }

  private List<DirectFlow> mostDirect(Usage usage) {
    Loader.loadNativeLibraries();
    MPSolver solver = MPSolver.createSolver("GLOP");
    Map<StopPair, MPConstraint> demands = new HashMap<>();
    List<Supplier<DirectFlow>> flows = new ArrayList<>();
    for (Route route : rules.routes()) {
      double seats =
          usage.services().stream()
              .filter(used -> used.service().line().equals(route.name()))
              .mapToDouble(used -> (double) used.seats())
              .sum();
      List<MPConstraint> legs =
          route.sections().stream().map(leg -> solver.makeConstraint(0, seats)).toList();
      rules
          .directRides(route)
          .forEach(
              (pair, ride) -> {
                MPVariable flow = solver.makeNumVar(0, pair.passengers(), "");
                demands
                    .computeIfAbsent(pair, p -> solver.makeConstraint(0, p.passengers()))
                    .setCoefficient(flow, 1);
                ride.legs().forEach(leg -> legs.get(leg).setCoefficient(flow, 1));
                solver.objective().setCoefficient(flow, -1);
                flows.add(
                    () ->
                        new DirectFlow(
                            pair.from(),
                            pair.to(),
                            route.name(),
                            Math.max(0, flow.solutionValue())));
              });
    }
    solver.solve();
    List<DirectFlow> found = flows.stream().map(Supplier::get).toList();
    solver.delete();
    return found;
  }
}
