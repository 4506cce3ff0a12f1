package org.transitplan.dsl.plan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.text.Spelling;
import org.transitplan.dsl.tplan.Dates;
import org.transitplan.dsl.tplan.TplanPackage;

/** Reads a plan's {@code dates} setting. */
final class DatesReader {
  private static final DateTimeFormatter FORMAT =
      DateTimeFormatter.ofPattern("uuuu-M-d", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

  /** An earlier year is most likely one of the Persian or the Islamic calendar. */
  private static final int FIRST_YEAR = 1900;

  private DatesReader() {}

  static @Nullable ServiceDays read(Dates dates, Reporter reporter) {
    LocalDate first =
        date(dates.getFirst(), Origin.of(dates, TplanPackage.Literals.DATES__FIRST), reporter);
    LocalDate last =
        dates.getLast() == null
            ? first
            : date(dates.getLast(), Origin.of(dates, TplanPackage.Literals.DATES__LAST), reporter);
    Set<DayOfWeek> days = days(dates, reporter);
    if (first == null || last == null || days.isEmpty()) {
      return null;
    }
    ServiceDays service = new ServiceDays(first, last, days);
    if (first.datesUntil(first.plusWeeks(1)).noneMatch(service::contains)) {
      reporter.report(
          Code.BAD_RANGE,
          Origin.of(dates),
          last.isBefore(first)
              ? "these dates run backwards; write the earlier one first"
              : "none of these dates falls on such a day; correct the dates or the days");
    }
    return service;
  }

  private static @Nullable LocalDate date(String written, Origin origin, Reporter reporter) {
    String text = Names.westernDigits(written).replace(" ", "");
    try {
      LocalDate date = LocalDate.parse(text, FORMAT);
      if (date.getYear() >= FIRST_YEAR) {
        return date;
      }
      reporter.report(
          Code.BAD_SETTING,
          origin,
          "GTFS takes Gregorian dates, and " + text + " is long past; convert it");
    } catch (DateTimeParseException e) {
      reporter.report(
          Code.BAD_SETTING,
          origin,
          "there is no date " + text + "; write year, month and day, as in 2030-06-28");
    }
    return null;
  }

  private static Set<DayOfWeek> days(Dates dates, Reporter reporter) {
    if (dates.getDays().isEmpty()) {
      return EnumSet.allOf(DayOfWeek.class);
    }
    Map<String, Set<DayOfWeek>> known = new LinkedHashMap<>();
    known.put("weekdays", EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    known.put("weekends", EnumSet.range(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
    for (DayOfWeek day : DayOfWeek.values()) {
      known.put(day.name().toLowerCase(Locale.ROOT), EnumSet.of(day));
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (int i = 0; i < dates.getDays().size(); i++) {
      String word = dates.getDays().get(i);
      Set<DayOfWeek> meant = known.get(word.toLowerCase(Locale.ROOT));
      if (meant == null) {
        reporter.report(
            Code.BAD_SETTING,
            Origin.of(dates, TplanPackage.Literals.DATES__DAYS, i),
            "\""
                + word
                + "\" is no day"
                + Spelling.hint(
                    Spelling.closest(word, known.keySet()),
                    "; write weekdays, weekends, or days such as Monday"));
      } else {
        days.addAll(meant);
      }
    }
    return days;
  }
}
