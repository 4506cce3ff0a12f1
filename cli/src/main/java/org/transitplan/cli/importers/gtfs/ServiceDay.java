package org.transitplan.cli.importers.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;

/**
 * The day that is imported.
 *
 * @param reason why it was chosen, as it reads after the date; empty if the user named it
 */
record ServiceDay(LocalDate date, String reason) {
  /** The date that is asked for, else the weekday with most departures, and of those the first. */
  static ServiceDay choose(
      @Nullable LocalDate asked, ServiceCalendar calendar, Map<String, Long> tripsByService)
      throws Refusal {
    NavigableMap<LocalDate, Long> trips = calendar.tripsByDate(tripsByService);
    if (trips.isEmpty()) {
      throw new Refusal(
          Code.BAD_TABLE,
          "no trip of this feed runs on any day; check that the service_id of trips.txt is in calendar.txt or calendar_dates.txt");
    }
    LocalDate busiest =
        Collections.max(
            trips.keySet(),
            Comparator.comparing(ServiceCalendar::isWeekday)
                .thenComparingLong(date -> trips.getOrDefault(date, 0L))
                .thenComparing(Comparator.reverseOrder()));
    if (asked == null) {
      return new ServiceDay(
          busiest,
          ServiceCalendar.isWeekday(busiest)
              ? ", its busiest weekday"
              : ", its busiest day, as it has no weekday service");
    }
    if (calendar.servicesOn(asked).stream().noneMatch(tripsByService::containsKey)) {
      throw new Refusal(
          Code.BAD_SETTING,
          "nothing runs on %s; the feed goes from %s to %s, so choose another day, such as --date %s"
              .formatted(
                  new ServiceDay(asked, "").words(), trips.firstKey(), trips.lastKey(), busiest));
    }
    return new ServiceDay(asked, "");
  }

  static String nameOf(DayOfWeek day) {
    return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  String words() {
    return nameOf(date.getDayOfWeek()) + " " + date;
  }
}
