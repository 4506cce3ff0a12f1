package org.transitplan.solvers.loops.problem;

/** What is minimised. The weights count only for {@link Figure#WEIGHTED}. */
public record Objective(Figure figure, double arrivalWeight, double costWeight) {
  public static final Objective COST = new Objective(Figure.COST, 0, 1);
  public static final Objective ARRIVAL_TIME = new Objective(Figure.ARRIVAL_TIME, 1, 0);

  /** One figure with ties broken by the other, or both, each scaled as {@link Scale} says. */
  public enum Figure {
    COST,
    ARRIVAL_TIME,
    WEIGHTED
  }

  public static Objective weighted(double arrivalWeight, double costWeight) {
    return new Objective(Figure.WEIGHTED, arrivalWeight, costWeight);
  }
}
