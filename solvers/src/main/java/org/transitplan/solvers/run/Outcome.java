package org.transitplan.solvers.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method found, before the rules have seen it.
 *
 * @param bound a proven limit on the objective, if the method has one
 */
public record Outcome<S>(
    Status status, @Nullable S solution, @Nullable Double bound, List<Reason> reasons) {
  public Outcome {
    reasons = List.copyOf(reasons);
  }

  public static <S> Outcome<S> optimal(S solution) {
    return new Outcome<>(Status.OPTIMAL, solution, null, List.of());
  }

  public static <S> Outcome<S> feasible(S solution, @Nullable Double bound) {
    return new Outcome<>(Status.FEASIBLE, solution, bound, List.of());
  }

  public static <S> Outcome<S> infeasible(List<Reason> reasons) {
    return new Outcome<>(Status.INFEASIBLE, null, null, reasons);
  }

  /** Nothing was found and nothing proven; {@code hints} say what stood in the way, if known. */
  public static <S> Outcome<S> unknown(List<Reason> hints) {
    return new Outcome<>(Status.UNKNOWN, null, null, hints);
  }
}
