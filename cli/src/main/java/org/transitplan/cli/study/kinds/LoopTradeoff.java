package org.transitplan.cli.study.kinds;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.transitplan.cli.study.Tradeoff;
import org.transitplan.solvers.loops.problem.Limits;
import org.transitplan.solvers.loops.problem.LoopProblem;
import org.transitplan.solvers.loops.problem.Objective;

/** Arrival time against cost. */
@AutoService(Tradeoff.class)
@SuppressWarnings("rawtypes")
public final class LoopTradeoff implements Tradeoff<LoopProblem> {
  @Override
  public String kind() {
    return "loop-service";
  }

  @Override
  public String aim() {
    return "arrival_time";
  }

  @Override
  public String price() {
    return "cost";
  }

  @Override
  public LoopProblem bestAim(LoopProblem problem, @Nullable Double priceAtMost) {
    Limits own = problem.limits();
    return problem
        .withObjective(Objective.ARRIVAL_TIME)
        .withLimits(
            new Limits(
                own.arriveWithinMinutes(),
                own.arrivalTimeMinutes(),
                Tradeoff.tighter(own.cost(), priceAtMost)));
  }

  @Override
  public LoopProblem leastPrice(LoopProblem problem) {
    return problem.withObjective(Objective.COST);
  }
}
