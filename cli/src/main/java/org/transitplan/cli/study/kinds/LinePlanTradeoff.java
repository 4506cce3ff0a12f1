package org.transitplan.cli.study.kinds;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.cli.study.Tradeoff;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;

/** Direct passengers against cost. */
@AutoService(Tradeoff.class)
@SuppressWarnings("rawtypes")
public final class LinePlanTradeoff implements Tradeoff<LinePlanProblem> {
  @Override
  public String kind() {
    return "line-plan";
  }

  @Override
  public String aim() {
    return "direct";
  }

  @Override
  public boolean maximises() {
    return true;
  }

  @Override
  public String price() {
    return "cost";
  }

  @Override
  public LinePlanProblem bestAim(LinePlanProblem problem, @Nullable Double priceAtMost) {
    return problem.withAims(
        new Aims(
            List.of(Goal.mostDirect()),
            Tradeoff.tighter(problem.aims().costAtMost(), priceAtMost),
            problem.aims().directAtLeast()));
  }

  @Override
  public LinePlanProblem leastPrice(LinePlanProblem problem) {
    List<Goal> goals = List.of(Goal.leastCost(), new Goal(Goal.Figure.DIRECT, null, 1, 2));
    return problem.withAims(
        new Aims(goals, problem.aims().costAtMost(), problem.aims().directAtLeast()));
  }
}
