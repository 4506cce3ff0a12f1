package org.transitplan.solvers.design.search;

/** Route time is a sum that the layout keeps anyway. */
record RouteTimeScorer(Layout layout) implements Scorer {
  @Override
  public int burst() {
    return 32;
  }

  @Override
  public double objective() {
    return layout.routeMinutes();
  }

  @Override
  public double score(Change change, double ceiling) {
    return layout.routeMinutesAfter(change);
  }
}
