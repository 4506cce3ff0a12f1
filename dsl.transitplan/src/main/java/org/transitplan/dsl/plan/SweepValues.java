package org.transitplan.dsl.plan;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.dsl.quantity.Quantities;
import org.transitplan.dsl.quantity.Unit;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.tplan.Amount;
import org.transitplan.dsl.tplan.Let;
import org.transitplan.dsl.tplan.Quantity;
import org.transitplan.dsl.tplan.Series;
import org.transitplan.dsl.tplan.Span;
import org.transitplan.dsl.tplan.Vary;
import org.transitplan.solvers.model.Words;

/** Spells out the values after {@code vary}, each as it would be written after {@code let}. */
final class SweepValues {
  private static final int MOST_WITHOUT_STEP = 25;

  private SweepValues() {}

  /** A unit at the end of the list is for all of it, as in {@code 5, 10, 15 min}. */
  static CompiledSweep.Axis of(Vary vary, Quantities quantities) throws Refusal {
    Let let = vary.getValue();
    Amount usual = quantities.inForce(let);
    String listUnit = unitOf(vary.getSeries().get(vary.getSeries().size() - 1).getAmount(), "");
    Set<String> values = new LinkedHashSet<>();
    for (Series series : vary.getSeries()) {
      String unit = unitOf(series.getAmount(), listUnit);
      if (dimension(unit) != quantities.dimensionOf(usual)) {
        throw new Refusal(
            unit.isEmpty() ? Code.MISSING_UNIT : Code.WRONG_UNIT,
            Origin.of(series),
            let.getName()
                + " is "
                + quantities.dimensionOf(usual).words()
                + "; give values like its own, "
                + written(usual, ""));
      }
      if (series.getAmount() instanceof Span span
          && (series.getStep() != null || !(usual instanceof Span))) {
        values.addAll(stepped(span, series, unit, quantities));
      } else if (series.getStep() != null) {
        throw new Refusal(
            Code.BAD_RANGE, Origin.of(series), "only a range has a step, as in 100..150 step 10");
      } else {
        values.add(written(series.getAmount(), unit));
      }
    }
    return new CompiledSweep.Axis(let.getName(), written(usual, ""), List.copyOf(values));
  }

  private static List<String> stepped(Span span, Series series, String unit, Quantities quantities)
      throws Refusal {
    Quantity step = series.getStep();
    Origin origin = Origin.of(series);
    if (span.getLow() == null
        || span.getHigh() == null
        || !unitOf(span.getLow(), unit).equals(unit)) {
      throw new Refusal(
          Code.BAD_RANGE,
          origin,
          "a sweep needs both ends of a range, in one unit, as in 5..10 min");
    }
    boolean clock = span.getLow().getClock() != null;
    if (step != null && !clock && !unitOf(step, unit).equals(unit)) {
      throw new Refusal(
          Code.WRONG_UNIT,
          Origin.of(step),
          "a step has the unit of its range; give it " + (unit.isEmpty() ? "none" : "in " + unit));
    }
    BigDecimal low =
        clock ? seconds(span.getLow(), Dimension.CLOCK, quantities) : number(span.getLow());
    BigDecimal high =
        clock ? seconds(span.getHigh(), Dimension.CLOCK, quantities) : number(span.getHigh());
    if (step == null
        && (clock || low.scale() > 0 || high.subtract(low).doubleValue() >= MOST_WITHOUT_STEP)) {
      throw new Refusal(
          Code.MISSING_ATTRIBUTE, origin, "this range needs a step, as in 100..150 step 10");
    }
    BigDecimal size =
        step == null
            ? BigDecimal.ONE
            : clock ? seconds(step, Dimension.DURATION, quantities) : number(step);
    if (size.signum() <= 0 || low.compareTo(high) > 0) {
      throw new Refusal(
          Code.BAD_RANGE,
          origin,
          "a sweep runs upwards; put the smaller value first, and give a step above 0");
    }
    return Stream.iterate(low, value -> value.compareTo(high) <= 0, size::add)
        .limit(Limits.SWEEP_RUNS + 1L)
        .map(value -> clock ? Words.clock(value.doubleValue() / 60) : withUnit(value, unit))
        .toList();
  }

  private static BigDecimal seconds(Quantity quantity, Dimension dimension, Quantities quantities) {
    return BigDecimal.valueOf(
        Math.round(60 * requireNonNullElse(quantities.number(quantity, dimension), 1.0)));
  }

  private static String written(Amount amount, String unit) throws Refusal {
    if (amount instanceof Span span) {
      String shared = unitOf(span, unit);
      if (span.getLow() == null || span.getHigh() == null) {
        return span.getLow() == null
            ? "at most " + written(span.getHigh(), shared)
            : "at least " + written(span.getLow(), shared);
      }
      return written(span.getLow(), "") + ".." + written(span.getHigh(), shared);
    }
    Quantity quantity = (Quantity) amount;
    return quantity.getClock() != null
        ? Names.westernDigits(quantity.getClock()).replace(" ", "")
        : withUnit(number(quantity), unitOf(quantity, unit));
  }

  private static BigDecimal number(Quantity quantity) throws Refusal {
    if (quantity.getNumber() == null) {
      throw new Refusal(
          Code.BAD_NUMBER, Origin.of(quantity), "a sweep varies plain numbers; write one here");
    }
    return Quantities.digitsOf(quantity).stripTrailingZeros();
  }

  private static String withUnit(BigDecimal number, String unit) {
    return number.stripTrailingZeros().toPlainString()
        + (unit.isEmpty() || unit.equals("%") ? "" : " ")
        + unit;
  }

  private static String unitOf(Amount amount, String otherwise) {
    Quantity last =
        amount instanceof Span span
            ? requireNonNullElse(span.getHigh(), span.getLow())
            : (Quantity) amount;
    return requireNonNullElse(last.getUnit(), otherwise);
  }

  private static Dimension dimension(String unit) {
    Unit known = Unit.of(unit);
    return known == null ? Dimension.NUMBER : known.dimension();
  }
}
