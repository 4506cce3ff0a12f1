package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.lineplan.exact.Mip.Sum;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.lineplan.problem.Usage;
import org.transitplan.solvers.run.Subject;

/** The whole programme of one stage, over some or all of the candidates. */
final class StageModel {
  private final Catalogue catalogue;
  private final Mip mip;
  private final ServiceModel services;
  private final @Nullable FlowModel flows;
  private final Map<Integer, Goal> misses = new LinkedHashMap<>();

  /** What a model is for. */
  enum Purpose {
    SOLVE,
    EXPORT,
    DIAGNOSE
  }

  StageModel(Catalogue catalogue, List<Route> routes, Stage stage, Purpose purpose) {
    this.catalogue = catalogue;
    mip = new Mip(purpose == Purpose.EXPORT);
    services = new ServiceModel(catalogue, routes, mip, purpose == Purpose.DIAGNOSE);
    Double least = catalogue.problem().aims().directAtLeast();
    if (least != null || stage.countsDirect()) {
      FlowModel direct = new FlowModel(catalogue, routes, mip);
      services.choices().forEach(direct::fit);
      flows = direct;
    } else {
      flows = null;
    }
    if (least != null) {
      Limit limit = new Limit(Limit.Sort.DIRECT, "limit", least, Subject.setting("direct"));
      services.limit(requireNonNull(flows).changing(), passengers() - least, limit);
    }
    for (Stage.Settled settled : stage.settled()) {
      mip.atMost(miss(settled.goals()), settled.miss(), "settled");
    }
    mip.minimise(miss(stage.goals()));
  }

  Mip mip() {
    return mip;
  }

  ServiceModel services() {
    return services;
  }

  /** A plan as the values of the columns. */
  double[] values(LinePlan plan) {
    double[] values = new double[mip.columns()];
    services.write(plan.services(), values);
    if (flows != null) {
      flows.write(plan.direct(), values);
    }
    Usage usage = catalogue.rules().usage(plan);
    misses.forEach((column, goal) -> values[column] = goal.miss(usage));
    return values;
  }

  private Sum miss(List<Goal> goals) {
    Sum sum = new Sum();
    goals.forEach(goal -> sum.add(miss(goal), goal.weight()));
    return sum;
  }

  private Sum miss(Goal goal) {
    boolean cost = goal.figure() == Goal.Figure.COST;
    Sum figure = cost ? services.cost() : requireNonNull(flows).changing();
    double target = goal.targetAmong(passengers());
    double allowed = cost ? target : passengers() - target;
    if (allowed == 0) {
      return figure;
    }
    int miss = mip.real(Mip.UNLIMITED, cost ? "cost_over_goal" : "direct_under_goal");
    misses.put(miss, goal);
    mip.atMost(figure.copy().add(miss, -1), allowed, "goal", cost ? "cost" : "direct");
    return new Sum().add(miss, 1);
  }

  private double passengers() {
    return catalogue.rules().loads().passengers();
  }
}
