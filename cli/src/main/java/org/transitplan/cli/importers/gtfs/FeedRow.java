package org.transitplan.cli.importers.gtfs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.transitplan.cli.importers.PlanText;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;

/**
 * A row of one of a feed's tables. A cell that is padded is trimmed, and one that is absent is
 * empty.
 */
record FeedRow(String table, long line, Map<String, Integer> columns, List<String> cells) {
  static final int NO_TIME = -1;

  private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]?\\d)(?::([0-5]?\\d))?");

  void requireColumns(List<String> needed) throws Refusal {
    for (String column : needed) {
      if (!columns.containsKey(column)) {
        throw new Refusal(
            Code.MISSING_COLUMN,
            table
                + " has no column "
                + column
                + ", which GTFS requires; add it, with commas between the columns");
      }
    }
  }

  String text(String column) {
    Integer index = columns.get(column);
    return index == null || index >= cells.size() ? "" : PlanText.oneLine(cells.get(index));
  }

  int whole(String column) throws Refusal {
    try {
      return Integer.parseInt(text(column));
    } catch (NumberFormatException e) {
      throw bad(column, "a whole number");
    }
  }

  double degrees(String column, int most) throws Refusal {
    try {
      double value = new BigDecimal(text(column)).doubleValue();
      if (Math.abs(value) <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw bad(column, "a number with a decimal point");
    }
    throw bad(column, "from -" + most + " to " + most + " degrees");
  }

  LocalDate date(String column) throws Refusal {
    try {
      return LocalDate.parse(text(column).replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException e) {
      throw bad(column, "a date such as 20300628");
    }
  }

  /** Seconds into the service day, which may pass 24 hours. */
  int seconds(String column) throws Refusal {
    Matcher time = TIME.matcher(text(column));
    if (!time.matches()) {
      throw bad(column, "a time such as 06:05:00 or 25:10:00");
    }
    return 3600 * Integer.parseInt(time.group(1))
        + 60 * Integer.parseInt(time.group(2))
        + Integer.parseInt(requireNonNullElse(time.group(3), "0"));
  }

  int secondsIfAny(String column) throws Refusal {
    return text(column).isEmpty() ? NO_TIME : seconds(column);
  }

  Refusal bad(String column, String expected) {
    return new Refusal(
        Code.BAD_CELL,
        "%s:%s: %s is \"%s\", but must be %s; correct that row"
            .formatted(table, line, column, text(column), expected));
  }
}
