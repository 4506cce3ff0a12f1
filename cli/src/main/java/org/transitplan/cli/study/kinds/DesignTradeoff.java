package org.transitplan.cli.study.kinds;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.transitplan.cli.study.Tradeoff;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.problem.LineLimits;

/** Trip time against route time. Neither has frequencies, so a fleet plays no part. */
@AutoService(Tradeoff.class)
@SuppressWarnings("rawtypes")
public final class DesignTradeoff implements Tradeoff<DesignProblem> {
  @Override
  public String kind() {
    return "network-design";
  }

  @Override
  public String aim() {
    return "trip_time";
  }

  @Override
  public String price() {
    return "route_time";
  }

  @Override
  public DesignProblem bestAim(DesignProblem problem, @Nullable Double priceAtMost) {
    return under(problem, Goal.TRIP_TIME, priceAtMost);
  }

  @Override
  public DesignProblem leastPrice(DesignProblem problem) {
    return under(problem, Goal.ROUTE_TIME, null);
  }

  private static DesignProblem under(
      DesignProblem problem, Goal goal, @Nullable Double routeMinutes) {
    LineLimits limits =
        problem
            .limits()
            .withRouteMinutes(Tradeoff.tighter(problem.limits().routeMinutes(), routeMinutes));
    return new DesignProblem(
        problem.network(),
        problem.demand(),
        problem.candidates(),
        limits,
        goal,
        problem.transferPenaltyMinutes(),
        problem.unservedTripMinutes(),
        null);
  }
}
