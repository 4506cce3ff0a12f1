package org.transitplan.cli.study;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.run.PlanKind;

/**
 * Two figures of a kind of plan that compete. Register it with
 * {@code @AutoService(Tradeoff.class)}.
 */
public interface Tradeoff<P> {
  /** The {@link PlanKind#id}. */
  String kind();

  /** The metric that is made as good as it can be. */
  String aim();

  /** Whether more of that is better. */
  default boolean maximises() {
    return false;
  }

  /** The metric that is kept under a limit; less is better. */
  String price();

  /**
   * The problem of the best aim within a limit, if any, on the price. The plan's own limits still
   * hold.
   */
  P bestAim(P problem, @Nullable Double priceAtMost);

  P leastPrice(P problem);

  /** The lower of two limits, either of which may be absent. */
  static @Nullable Double tighter(@Nullable Double one, @Nullable Double other) {
    return one == null || (other != null && other < one) ? other : one;
  }

  /** Null if the kind has no such pair. */
  @SuppressWarnings("unchecked") // A kind's id fixes its types.
  static <P> @Nullable Tradeoff<P> of(PlanKind<P, ?> kind) {
    for (Tradeoff<?> tradeoff :
        ServiceLoader.load(Tradeoff.class, Tradeoff.class.getClassLoader())) {
      if (tradeoff.kind().equals(kind.id())) {
        return (Tradeoff<P>) tradeoff;
      }
    }
    return null;
  }
}
