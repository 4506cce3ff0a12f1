package org.transitplan.cli.importers.gtfs;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.plan.ServiceDays;

/** Which services run on which dates. */
final class ServiceCalendar {
  private static final int DAYS_BEFORE = 7;
  private static final int DAYS_AFTER = 14;
  private static final int WEEKS_AROUND = 8;

  private final Map<String, List<ServiceDays>> weekly = new HashMap<>();
  private final Map<LocalDate, Map<String, Boolean>> exceptions = new HashMap<>();

  /** Service repeats weekly between the dates that a feed names, so those near them show it all. */
  private final NavigableSet<LocalDate> telling = new TreeSet<>();

  ServiceCalendar(FeedFiles files) throws Refusal, IOException {
    if (!files.has("calendar.txt") && !files.has("calendar_dates.txt")) {
      throw files.lacks("calendar.txt or calendar_dates.txt");
    }
    Set<LocalDate> named = new HashSet<>();
    files.readIfAny(
        "calendar.txt",
        List.of("service_id", "start_date", "end_date"),
        row -> {
          Set<DayOfWeek> days =
              Stream.of(DayOfWeek.values())
                  .filter(day -> row.text(day.name().toLowerCase(Locale.ROOT)).equals("1"))
                  .collect(Collectors.toSet());
          ServiceDays service = new ServiceDays(row.date("start_date"), row.date("end_date"), days);
          weekly.computeIfAbsent(row.text("service_id"), id -> new ArrayList<>()).add(service);
          named.addAll(List.of(service.first(), service.last()));
        });
    files.readIfAny(
        "calendar_dates.txt",
        List.of("service_id", "date", "exception_type"),
        row -> {
          int type = row.whole("exception_type");
          if (type != 1 && type != 2) {
            throw row.bad("exception_type", "1 or 2");
          }
          exceptions
              .computeIfAbsent(row.date("date"), date -> new HashMap<>())
              .put(row.text("service_id"), type == 1);
        });
    named.addAll(exceptions.keySet());
    named.forEach(
        date ->
            date.minusDays(DAYS_BEFORE)
                .datesUntil(date.plusDays(DAYS_AFTER))
                .forEach(telling::add));
  }

  static boolean isWeekday(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
  }

  Set<String> servicesOn(LocalDate date) {
    Set<String> running = new HashSet<>();
    weekly.forEach(
        (service, spans) -> {
          if (spans.stream().anyMatch(span -> span.contains(date))) {
            running.add(service);
          }
        });
    exceptions
        .getOrDefault(date, Map.of())
        .forEach(
            (service, added) -> {
              if (added) {
                running.add(service);
              } else {
                running.remove(service);
              }
            });
    return running;
  }

  /** The dates with trips, as many as it takes to tell the first, the last and the busiest. */
  NavigableMap<LocalDate, Long> tripsByDate(Map<String, Long> tripsByService) {
    NavigableMap<LocalDate, Long> trips = new TreeMap<>();
    for (LocalDate date : telling) {
      trips.put(
          date,
          servicesOn(date).stream()
              .mapToLong(service -> tripsByService.getOrDefault(service, 0L))
              .sum());
    }
    trips.values().removeIf(count -> count == 0);
    return trips;
  }

  /** The span and the days of the week of the dates that have just this date's services. */
  ServiceDays daysLike(LocalDate date) {
    Set<String> services = servicesOn(date);
    NavigableSet<LocalDate> alike = new TreeSet<>(Set.of(date));
    telling.stream().filter(other -> servicesOn(other).equals(services)).forEach(alike::add);
    // A holiday with a Sunday's service does not make its day of the week a Sunday.
    Map<DayOfWeek, Integer> votes = new EnumMap<>(DayOfWeek.class);
    date.minusWeeks(WEEKS_AROUND)
        .datesUntil(date.plusWeeks(WEEKS_AROUND))
        .filter(other -> !other.isBefore(alike.first()) && !other.isAfter(alike.last()))
        .forEach(
            other ->
                votes.merge(
                    other.getDayOfWeek(),
                    servicesOn(other).equals(services) ? 1 : -1,
                    Integer::sum));
    votes.put(date.getDayOfWeek(), 1);
    votes.values().removeIf(margin -> margin <= 0);
    return new ServiceDays(alike.first(), alike.last(), votes.keySet());
  }
}
