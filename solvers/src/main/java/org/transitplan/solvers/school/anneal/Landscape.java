package org.transitplan.solvers.school.anneal;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The plans of one problem, as annealing sees them.
 *
 * @param <P> an immutable plan
 */
public interface Landscape<P> {
  Walker<P> walker(SplittableRandom random);

  Rank rank(P plan);

  /** The length of a cooling beyond which a fresh start does more good. */
  long coolingSteps();

  /** Cuts a large plan into at most so many regions that can be improved side by side. */
  default List<P> split(P plan, int most, double cooled, SplittableRandom random) {
    return List.of(plan);
  }

  /** Undoes {@link #split}. */
  default P join(List<P> regions) {
    return regions.get(0);
  }
}
