package org.transitplan.dsl.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.BlockSort;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.solvers.run.PlanKind;

/**
 * Turns the plans of one kind into problems. Register it with {@code @AutoService(Lowering.class)}.
 *
 * @param <P> the problem
 */
public interface Lowering<P> {
  /** The kind as written after a plan's name, such as {@code line plan}. */
  String words();

  PlanKind<P, ?> kind();

  /** The blocks that a plan must use. */
  Set<BlockSort> needs();

  /** The blocks that it may use as well. */
  Set<BlockSort> accepts();

  /** The settings that it takes besides {@code use}, {@code solve} and {@code expect}. */
  List<Setting> settings();

  /** The dimensions of those metrics that have a unit. A share is held as a percentage. */
  Map<String, Dimension> metricDimensions();

  /**
   * The problem. Called only when the blocks in use are free of errors. Any error reported during
   * the call discards the problem, so it is fine to go on with a stand-in value, or to give null.
   */
  @Nullable P lower(PlanInput input);
}
