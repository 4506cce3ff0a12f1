package org.transitplan.solvers.run;

/** One method for one kind of problem. */
@FunctionalInterface
public interface Solver<P, S> {
  /** Solves within the run's limits, and returns the best so far if the run is stopped. */
  Outcome<S> solve(P problem, Run<S> run);
}
