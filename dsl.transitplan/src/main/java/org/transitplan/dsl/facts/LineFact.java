package org.transitplan.dsl.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Range;

/**
 * A line, with whatever it says about its own service.
 *
 * @param out where each stop of the way out is written
 * @param back the same for the way back; empty unless one is written
 * @param fields the statement or first row, for the places of its attributes
 */
public record LineFact(
    Line line,
    @Nullable Integer buses,
    @Nullable Range headwayMinutes,
    @Nullable Integer cycles,
    @Nullable Range restMinutes,
    List<With> with,
    List<Origin> out,
    List<Origin> back,
    Fields fields) {
  /** A {@code with} clause. A plan must still look its vehicle up in the fleet that it uses. */
  public record With(
      Named vehicle,
      @Nullable Double minutes,
      @Nullable Double fixedCost,
      @Nullable Double tripCost) {}
}
