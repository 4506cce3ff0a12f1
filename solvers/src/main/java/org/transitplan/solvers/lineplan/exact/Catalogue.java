package org.transitplan.solvers.lineplan.exact;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.LinePlanRules;
import org.transitplan.solvers.lineplan.problem.Offer;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.lineplan.problem.StopPair;

/** The rules of a problem, with each line's direct rides worked out once. Safe for threads. */
final class Catalogue {
  private final LinePlanRules rules;
  private final Map<Route, Map<StopPair, Route.Ride>> rides = new ConcurrentHashMap<>();

  Catalogue(LinePlanProblem problem) {
    rules = new LinePlanRules(problem);
  }

  LinePlanRules rules() {
    return rules;
  }

  LinePlanProblem problem() {
    return rules.problem();
  }

  List<Offer> offers() {
    return rules.routes().stream().flatMap(route -> route.offers().stream()).toList();
  }

  Map<StopPair, Route.Ride> rides(Route route) {
    return rides.computeIfAbsent(route, rules::directRides);
  }

  /** For each leg of a line, how many passengers could ride over it direct. */
  double[] riders(Route route) {
    double[] riders = new double[route.sections().size()];
    rides(route)
        .forEach((pair, ride) -> ride.legs().forEach(leg -> riders[leg] += pair.passengers()));
    return riders;
  }
}
