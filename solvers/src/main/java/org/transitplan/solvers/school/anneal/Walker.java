package org.transitplan.solvers.school.anneal;

import java.util.function.BooleanSupplier;

/**
 * One thread's walk from plan to plan.
 *
 * @param <P> an immutable plan
 */
public interface Walker<P> {
  /** Makes a plan from nothing, or as much of one as time allows, and moves there. */
  P build(BooleanSupplier expired);

  void resume(P plan);

  /** Takes some steps; {@code cooled} runs from 0 to 1 over a cooling. */
  void walk(double cooled, int steps);

  /** The plan from which to go on. */
  P current();

  /** The best plan since this was last asked, or since the walker was last moved. */
  P harvest();
}
