package org.transitplan.solvers.loops.exact;

import org.jspecify.annotations.Nullable;

/**
 * What is known about an aim after an attempt to prove it.
 *
 * @param bound a proven limit on the aim's sum
 */
record Proof(boolean optimal, boolean impossible, @Nullable Double bound) {
  static final Proof OPTIMAL = new Proof(true, false, null);
  static final Proof IMPOSSIBLE = new Proof(false, true, null);
  static final Proof NONE = open(null);

  static Proof open(@Nullable Double bound) {
    return new Proof(false, false, bound);
  }
}
