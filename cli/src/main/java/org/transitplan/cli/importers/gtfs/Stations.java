package org.transitplan.cli.importers.gtfs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.solvers.model.Position;

/** A feed's stops, with the platforms of a station taken as that station. */
final class Stations {
  /** A boarding area belongs to a platform, and that to a station. */
  private static final int LEVELS = 2;

  record Station(String id, String name, @Nullable Position position) {}

  private final Map<String, Station> stops = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();

  Stations(FeedFiles files) throws Refusal, IOException {
    files.read(
        "stops.txt",
        List.of("stop_id"),
        row -> {
          String id = row.text("stop_id");
          boolean placed = !row.text("stop_lat").isEmpty() && !row.text("stop_lon").isEmpty();
          Position position =
              placed
                  ? Position.earth(row.degrees("stop_lat", 90), row.degrees("stop_lon", 180))
                  : null;
          if (!id.isEmpty()) {
            stops.putIfAbsent(id, new Station(id, row.text("stop_name"), position));
            parents.putIfAbsent(id, row.text("parent_station"));
          }
        });
  }

  /** The id of the station that a stop belongs to, or its own; null if there is no such stop. */
  @Nullable String merged(String stop) {
    Station station = stops.get(stop);
    for (int level = 0; station != null && level < LEVELS; level++) {
      station = stops.getOrDefault(parents.getOrDefault(station.id(), ""), station);
    }
    return station == null ? null : station.id();
  }

  Station get(String id) {
    return requireNonNull(stops.get(id));
  }

  /** As the crow flies; infinite between two stops of which one has no position. */
  double km(String from, String to) {
    Position start = get(from).position();
    Position end = get(to).position();
    return from.equals(to)
        ? 0
        : start == null || end == null ? Double.POSITIVE_INFINITY : start.straightKm(end);
  }
}
