package org.transitplan.dsl.table;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.quantity.Bounds;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.dsl.quantity.Unit;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.text.Names;
import org.transitplan.solvers.model.Range;

/** Reads the quantities of one column. */
final class CellValues {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*[\\d.]) ?([\\p{L}%\u066A][\\p{L}/. ]*)");
  private static final Pattern RANGE =
      Pattern.compile("(?<=[\\d\\p{L}]) ?(?:\\.\\.|(?<![eE])[-\u2013]| to ) ?(?=\\d)");
  private static final Pattern SIGNS =
      Pattern.compile("^[$\u20AC\u00A3] ?| ?[$\u20AC\u00A3\u00B0]$");
  private static final double DAY_MINUTES = 1440;

  private final String key;
  private final Numbers numbers;
  private final @Nullable Unit unit;
  private final Origin heading;

  /** Takes the unit of the header or the statement, and the header's place. */
  CellValues(String key, Numbers numbers, @Nullable Unit unit, Origin heading) {
    this.key = key;
    this.numbers = numbers;
    this.unit = unit;
    this.heading = heading;
  }

  /** One value, of either sign. */
  double single(String cell, Dimension dimension) throws Refusal {
    return Bounds.limited(
        value(Numbers.isShortWholeNumber(cell) ? cell : plain(cell), dimension, unit), dimension);
  }

  Range range(String cell, Dimension dimension) throws Refusal {
    if (Numbers.isShortWholeNumber(cell)) {
      return Range.exactly(Bounds.checked(single(cell, dimension), dimension));
    }
    String[] ends = RANGE.split(plain(cell), 2);
    String last = ends[ends.length - 1];
    Unit shared = ownUnit(last) == null ? unit : ownUnit(last);
    return Bounds.range(
        Bounds.checked(value(ends[0], dimension, shared), dimension),
        Bounds.checked(value(last, dimension, shared), dimension));
  }

  Dimension dimensionOf(String cell) {
    Unit own = ownUnit(plain(cell));
    return own != null ? own.dimension() : unit != null ? unit.dimension() : Dimension.NUMBER;
  }

  private static String plain(String cell) {
    return SIGNS
        .matcher(Names.westernDigits(cell).replace('\u2212', '-').replace('\uFF0E', '.'))
        .replaceAll("");
  }

  private static @Nullable Unit ownUnit(String text) {
    if (text.isEmpty()
        || text.length() > 2 * Limits.DIGITS
        || Character.isDigit(text.charAt(text.length() - 1))) {
      return null;
    }
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? Unit.loosely(parts.group(2)) : null;
  }

  private double value(String text, Dimension dimension, @Nullable Unit given) throws Refusal {
    if (dimension == Dimension.CLOCK) {
      return clock(text);
    }
    if (dimension == Dimension.DURATION && text.indexOf(':') >= 0) {
      return stopwatch(text);
    }
    Unit own = ownUnit(text);
    String digits = own == null ? text : WITH_UNIT.matcher(text).replaceFirst("$1");
    double number = numbers.parse(digits, key.equals("latitude") || key.equals("longitude"));
    Unit used = own == null ? given : own;
    // A header such as "cost per km" is a unit in itself.
    if (used == null && dimension.hasUnit() && !key.startsWith("cost per")) {
      String usual = dimension.usualUnit();
      throw new Refusal(
          Code.MISSING_UNIT,
          heading,
          "this column has no unit; put it in the header, as in \""
              + key
              + " ("
              + usual
              + ")\", or add "
              + TableOptions.unitWord(key)
              + " in "
              + usual
              + " after the file's name");
    }
    if (used == null || (own == null && key.startsWith("cost per"))) {
      return number;
    }
    if (used.dimension() != dimension) {
      throw new Refusal(
          Code.WRONG_UNIT,
          own == null ? heading : null,
          "the unit makes this "
              + used.dimension().words()
              + ", but it must be "
              + dimension.words()
              + ", as in "
              + dimension.example(digits));
    }
    return Double.isFinite(number) ? used.convert(number) : number;
  }

  private double clock(String text) throws Refusal {
    Double minutes = CellWords.clock(text);
    if (minutes != null) {
      return minutes;
    }
    // A spreadsheet's time that lost its format is a fraction of a day.
    if (text.matches("0[.,]\\d+")) {
      return Math.round(numbers.parse(text, true) * DAY_MINUTES * 60) / 60.0;
    }
    throw new Refusal(
        Code.BAD_CELL, "\"" + text + "\" is not a clock time; write one like 7:30 or 7:30 AM");
  }

  private static double stopwatch(String text) throws Refusal {
    String[] parts = text.split(":", -1);
    if (parts.length == 3 && Arrays.stream(parts).allMatch(Numbers::isShortWholeNumber)) {
      return Bounds.clock(parts[0], parts[1], parts[2]);
    }
    throw new Refusal(
        Code.AMBIGUOUS_NUMBER,
        "\""
            + text
            + "\" could be hours and minutes, or minutes and seconds; write it like 0:06:30 or 6.5 min");
  }
}
