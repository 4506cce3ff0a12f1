package org.transitplan.dsl.quantity;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A unit, as the exact ratio {@code times / over} to the one that its dimension is held in. */
public record Unit(Dimension dimension, BigDecimal times, BigDecimal over) {
  private static final Pattern SLASH = Pattern.compile(" ?/ ?");
  private static final Map<String, Unit> KNOWN = new HashMap<>();
  private static final Map<String, String> LONG_FORMS = new HashMap<>();

  static {
    define(Dimension.DURATION, "s", "1", "60", "sec secs second seconds ثانیه");
    define(Dimension.DURATION, "min", "1", "1", "mins minute minutes دقیقه");
    define(Dimension.DURATION, "h", "60", "1", "hr hrs hour hours ساعت");
    define(Dimension.LENGTH, "m", "1", "1000", "metre metres meter meters متر");
    define(
        Dimension.LENGTH, "km", "1", "1", "kms kilometre kilometres kilometer kilometers کیلومتر");
    define(Dimension.LENGTH, "ft", "0.0003048", "1", "foot feet");
    define(Dimension.LENGTH, "mi", "1.609344", "1", "mile miles");
    define(Dimension.SPEED, "mph", "1.609344", "1", "mi/hr");
    define(Dimension.MASS, "kg", "1", "1", "kgs kilo kilos kilogram kilograms");
    define(Dimension.MASS, "t", "1000", "1", "ton tons tonne tonnes");
    define(Dimension.VOLUME, "l", "1", "1", "litre litres liter liters");
    define(Dimension.SHARE, "%", "1", "100", "percent pct درصد");
    KNOWN.put("\u066A", base("%"));
    LONG_FORMS.put("kph", "km/h");
    LONG_FORMS.put("kmh", "km/h");
    Unit one = new Unit(Dimension.NUMBER, BigDecimal.ONE, BigDecimal.ONE);
    Unit hour = base("h");
    for (String time : List.of("s", "min", "h")) {
      Unit inHours = base(time).per(hour, Dimension.DURATION);
      KNOWN.put("per " + time, one.per(inHours, Dimension.PER_HOUR));
      KNOWN.put(time + " per pupil", base(time).per(one, Dimension.DURATION_PER_PUPIL));
      for (String length : List.of("m", "km", "ft", "mi")) {
        KNOWN.put(length + "/" + time, base(length).per(inHours, Dimension.SPEED));
      }
    }
    KNOWN.put("per hour", base("per h"));
    KNOWN.put("per l", one.per(one, Dimension.PER_LITRE));
    for (String length : List.of("m", "km", "ft", "mi")) {
      Unit fuel = one.per(base(length), Dimension.FUEL);
      KNOWN.put("per " + length, one.per(base(length), Dimension.PER_KM));
      KNOWN.put("l/" + length, fuel);
      KNOWN.put("l/" + length + " per t", fuel.per(one, Dimension.FUEL_PER_TONNE));
      KNOWN.put(
          "l/" + length + " per kg",
          fuel.per(base("kg").per(base("t"), Dimension.MASS), Dimension.FUEL_PER_TONNE));
    }
  }

  /** The unit as the language writes it, or null if there is none such. */
  public static @Nullable Unit of(String text) {
    Unit unit = KNOWN.get(text);
    return unit != null ? unit : KNOWN.get(SLASH.matcher(text).replaceAll("/"));
  }

  /** The unit as people write it in a table, such as {@code Minutes}. */
  public static @Nullable Unit loosely(String text) {
    String symbol = symbolFor(text);
    return symbol == null ? null : of(symbol);
  }

  /** The language's spelling of a loosely written unit, or null. */
  public static @Nullable String symbolFor(String text) {
    String word =
        text.strip().toLowerCase(Locale.ROOT).replaceFirst("^in ", "").replaceFirst("\\.$", "");
    return of(word) != null ? word : LONG_FORMS.get(word);
  }

  /** Multiplies in decimals, so that 0.4 h is 24 minutes and not a hair more. */
  public double convert(double number) {
    if (times.compareTo(over) == 0) {
      return number;
    }
    return BigDecimal.valueOf(number).multiply(times).doubleValue() / over.doubleValue();
  }

  private Unit per(Unit other, Dimension result) {
    return new Unit(result, times.multiply(other.over), over.multiply(other.times));
  }

  private static Unit base(String symbol) {
    return requireNonNull(KNOWN.get(symbol));
  }

  private static void define(
      Dimension dimension, String symbol, String times, String over, String longForms) {
    KNOWN.put(symbol, new Unit(dimension, new BigDecimal(times), new BigDecimal(over)));
    for (String form : longForms.split(" ", -1)) {
      LONG_FORMS.put(form, symbol);
    }
  }
}
