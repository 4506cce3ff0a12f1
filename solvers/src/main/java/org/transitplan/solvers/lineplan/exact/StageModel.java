package org.transitplan.solvers.lineplan.exact;

import java.util.List;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.ortools.Mip;
import org.transitplan.solvers.ortools.Mip.Sum;
import org.transitplan.solvers.run.Subject;

/** The whole programme of one stage, over some or all of the candidates. */
final class StageModel {
  private final Catalogue catalogue;
  private final Mip mip;
  private final ServiceModel services;
  private final Sum changing;

  /** What a model is for. */
  enum Purpose {
    /** The plain model, which branch and bound gets through fastest. */
    SOLVE,
    /** Has more rows and columns, for a higher bound where the search will not finish. */
    BOUND,
    /** Has names. */
    EXPORT,
    /** Each {@link Limit} has a column by which it may be passed. */
    DIAGNOSE
  }

  StageModel(Catalogue catalogue, List<Route> routes, Stage stage, Purpose purpose) {
    this.catalogue = catalogue;
    mip = new Mip(purpose == Purpose.EXPORT);
    services = new ServiceModel(catalogue, routes, mip, purpose);
    Double least = catalogue.problem().aims().directAtLeast();
    changing = least != null || stage.countsDirect() ? addFlows() : new Sum();
    if (least != null) {
      Limit limit = new Limit(Limit.Sort.DIRECT, "limit", least, Subject.setting("direct"));
      services.limit(changing, passengers() - least, limit);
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

  private Sum addFlows() {
    FlowModel flows = new FlowModel(catalogue, mip);
    services.choices().forEach(flows::add);
    return flows.changing();
  }

  private Sum miss(List<Goal> goals) {
    Sum sum = new Sum();
    goals.forEach(goal -> sum.add(miss(goal), goal.weight()));
    return sum;
  }

  private Sum miss(Goal goal) {
    boolean cost = goal.figure() == Goal.Figure.COST;
    Sum figure = cost ? services.cost() : changing;
    double target = goal.targetAmong(passengers());
    double allowed = cost ? target : passengers() - target;
    if (allowed == 0) {
      return figure;
    }
    int miss = mip.real(Mip.UNLIMITED, cost ? "cost_over_goal" : "direct_under_goal");

    mip.atMost(figure.copy().add(miss, -1), allowed, "goal", cost ? "cost" : "direct");
    return new Sum().add(miss, 1);
  }

  private double passengers() {
    return catalogue.rules().loads().passengers();
  }
}
