package org.transitplan.reports.kinds.timetable;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.Table;
import org.transitplan.solvers.model.Line;

/** The timetable of a line in one direction, as a passenger reads it. */
final class PassengerTables {
  /** With more stops than this, and than trips, the stops go down the page. */
  private static final int MOST_STOPS_ACROSS = 14;

  private static final int LONGEST_SLUG = 30;

  private PassengerTables() {}

  /** The line's {@code number} keeps apart ids that its name alone would not. */
  static Table of(Line line, int number, boolean returning, List<BusTrip> all) {
    List<BusTrip> trips =
        all.stream()
            .filter(trip -> trip.returning() == returning)
            .sorted(Comparator.comparingDouble(BusTrip::leaves))
            .toList();
    List<String> stops = returning ? line.back() : line.out();
    String id = slug("timetable " + number + " " + line.name()) + (returning ? "-back" : "-out");
    String title =
        line.name()
            + (line.ring()
                ? " round from " + stops.get(0)
                : " from " + stops.get(0) + " to " + stops.get(stops.size() - 1))
            + " (departures, and the arrival at the end)";
    if (trips.isEmpty() || stops.size() <= Math.max(MOST_STOPS_ACROSS, trips.size())) {
      return new Table(
          id,
          title,
          row("Bus", stops.stream()),
          trips.stream()
              .map(
                  trip ->
                      row(
                          Cell.whole(trip.bus()),
                          IntStream.range(0, stops.size())
                              .mapToObj(call -> Cell.clock(trip.time(call)))))
              .toList());
    }
    return new Table(
        id,
        title,
        row("Stop", trips.stream().map(trip -> "Bus " + trip.bus())),
        IntStream.range(0, stops.size())
            .mapToObj(
                call ->
                    row(
                        Cell.text(stops.get(call)),
                        trips.stream().map(trip -> Cell.clock(trip.time(call)))))
            .toList());
  }

  private static <T> List<T> row(T first, Stream<T> others) {
    return Stream.concat(Stream.of(first), others).toList();
  }

  private static String slug(String words) {
    String slug = words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return slug.substring(0, Math.min(LONGEST_SLUG, slug.length())).replaceAll("-$", "");
  }
}
