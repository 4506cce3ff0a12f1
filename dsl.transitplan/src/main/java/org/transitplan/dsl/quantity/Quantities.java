package org.transitplan.dsl.quantity;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Location;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.tplan.Amount;
import org.transitplan.dsl.tplan.Let;
import org.transitplan.dsl.tplan.Quantity;
import org.transitplan.dsl.tplan.Span;
import org.transitplan.solvers.model.Range;

/** Works out written amounts. Each method reports what is wrong and then gives null. */
public final class Quantities {
  private final Reporter reporter;
  private final Map<String, Amount> overrides;

  /** An amount with its named values replaced, and the unit written after the name, if any. */
  private record Resolved(Amount amount, @Nullable String unit) {}

  /** Takes the values that replace those of {@code let}, by the key of their names. */
  public Quantities(Reporter reporter, Map<String, Amount> overrides) {
    this.reporter = reporter;
    this.overrides = overrides;
  }

  /** One value, not negative. */
  public @Nullable Double number(Amount amount, Dimension dimension) {
    return attempt(
        amount, dimension, () -> Bounds.checked(single(amount, dimension, null), dimension));
  }

  /** One value, of either sign. */
  public @Nullable Double signed(Amount amount, Dimension dimension) {
    return attempt(
        amount, dimension, () -> Bounds.limited(single(amount, dimension, null), dimension));
  }

  /** A range; one value is a range of its own. */
  public @Nullable Range range(Amount amount, Dimension dimension) {
    return attempt(
        amount,
        dimension,
        () -> {
          Resolved resolved = resolve(amount);
          if (!(resolved.amount() instanceof Span span)) {
            return Range.exactly(Bounds.checked(single(amount, dimension, null), dimension));
          }
          String shared = span.getHigh() == null ? null : resolve(span.getHigh()).unit();
          shared = shared == null ? resolved.unit() : shared;
          double high =
              span.getHigh() == null
                  ? Double.POSITIVE_INFINITY
                  : Bounds.checked(single(span.getHigh(), dimension, shared), dimension);
          double low =
              span.getLow() == null
                  ? 0
                  : Bounds.checked(single(span.getLow(), dimension, shared), dimension);
          return Bounds.range(low, high);
        });
  }

  /** What an amount measures as written, for where several dimensions would do. */
  public Dimension dimensionOf(Amount amount) {
    try {
      Resolved resolved = resolve(amount);
      if (resolved.unit() == null && resolved.amount() instanceof Span span) {
        resolved = resolve(span.getHigh() == null ? span.getLow() : span.getHigh());
      }
      Unit unit = resolved.unit() == null ? null : Unit.of(resolved.unit());
      return unit == null ? Dimension.NUMBER : unit.dimension();
    } catch (Refusal e) {
      return Dimension.NUMBER;
    }
  }

  /** What a name stands for: its override, if it has one. */
  public Amount inForce(Let let) {
    return overrides.getOrDefault(Names.key(let.getName()), let.getValue());
  }

  /** A quantity's number exactly as it is written; zero if it has none. */
  public static BigDecimal digitsOf(Quantity quantity) {
    return quantity.getNumber() == null
        ? BigDecimal.ZERO
        : new BigDecimal(plain(quantity.getNumber()));
  }

  private static String plain(String written) {
    return Names.westernDigits(written).replace('\u066B', '.').replace(" ", "");
  }

  /** Reports a named value that is defined by itself or has a unit that does not exist. */
  public void check(Let let) {
    attempt(
        let.getValue(),
        Dimension.NUMBER,
        () -> {
          Resolved resolved = resolve(let.getValue());
          return resolved.unit() == null ? resolved : unit(resolved.unit());
        });
  }

  private Resolved resolve(Amount amount) throws Refusal {
    String unit = null;
    Amount current = amount;
    for (int depth = 0; depth <= Limits.DEPTH; depth++) {
      if (!(current instanceof Quantity quantity)) {
        return new Resolved(current, unit);
      }
      if (unit != null && quantity.getUnit() != null) {
        throw new Refusal(
            Code.WRONG_UNIT,
            "this value has a unit already, "
                + quantity.getUnit()
                + "; leave out \""
                + unit
                + "\"");
      }
      unit = unit == null ? quantity.getUnit() : unit;
      Let let = quantity.getValue();
      if (let == null) {
        return new Resolved(current, unit);
      }
      if (let.eIsProxy()) {
        throw new Refusal(Code.UNKNOWN_VALUE, "there is no such value");
      }
      current = inForce(let);
    }
    throw new Refusal(
        Code.VALUE_CYCLE,
        "this value is defined by itself, or through more than "
            + Limits.DEPTH
            + " others; give it a number");
  }

  private double single(Amount amount, Dimension dimension, @Nullable String sharedUnit)
      throws Refusal {
    Resolved resolved = resolve(amount);
    if (!(resolved.amount() instanceof Quantity quantity)) {
      throw new Refusal(
          Code.BAD_RANGE,
          "a range does not fit here; give one value, such as " + dimension.example("5"));
    }
    String unitText = resolved.unit() == null ? sharedUnit : resolved.unit();
    if ((quantity.getClock() != null) != (dimension == Dimension.CLOCK)
        || (quantity.getClock() != null && unitText != null)) {
      throw new Refusal(
          Code.WRONG_UNIT,
          "this must be " + dimension.words() + ", such as " + dimension.example("5"));
    }
    if (quantity.getClock() != null) {
      String[] parts = digits(quantity.getClock()).split(":", -1);
      return Bounds.clock(parts[0], parts[1], parts.length > 2 ? parts[2] : "00");
    }
    String number = digits(quantity.getNumber());
    if (unitText == null) {
      if (dimension.hasUnit()) {
        throw new Refusal(
            Code.MISSING_UNIT,
            "this is "
                + dimension.words()
                + " and needs a unit, as in "
                + dimension.example(number));
      }
      return Double.parseDouble(number);
    }
    Unit unit = unit(unitText);
    if (unit.dimension() != dimension) {
      throw new Refusal(
          Code.WRONG_UNIT,
          "\""
              + unitText
              + "\" makes this "
              + unit.dimension().words()
              + ", but it must be "
              + dimension.words()
              + ", as in "
              + dimension.example(number));
    }
    return unit.convert(Double.parseDouble(number));
  }

  private static Unit unit(String text) throws Refusal {
    Unit unit = Unit.of(text);
    if (unit == null) {
      throw new Refusal(
          Code.UNKNOWN_UNIT,
          "\"" + text + "\" is not a unit; use one like min, km, km/h, l/km or per hour");
    }
    return unit;
  }

  private static String digits(String written) throws Refusal {
    if (written.length() > Limits.DIGITS) {
      throw new Refusal(
          Code.TOO_LARGE, "this number has more than " + Limits.DIGITS + " digits; shorten it");
    }
    return plain(written);
  }

  private interface Attempt<T> {
    T get() throws Refusal;
  }

  private <T> @Nullable T attempt(Amount amount, Dimension dimension, Attempt<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      if (refusal.code() == Code.UNKNOWN_VALUE) {
        // The check of references words this one.
        reporter.fail();
        return null;
      }
      Message message = refusal.at(Origin.of(amount));
      if (refusal.code() == Code.MISSING_UNIT) {
        Location at = message.origin().location();
        message =
            message.replacedBy(
                dimension.example(at.excerpt().substring(at.caret(), at.caret() + at.length())));
      }
      reporter.report(message);
      return null;
    }
  }
}
