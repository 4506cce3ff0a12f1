package org.transitplan.cli.importers.gtfs;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.plan.Mode;

/**
 * A row of routes.txt.
 *
 * @param name what passengers call it
 * @param title its long name, if it has that as well
 */
record Route(String id, String name, String title, String agency, Mode mode) {
  /** The routes by id, in the feed's order. */
  static Map<String, Route> allIn(FeedFiles files) throws Refusal, IOException {
    Map<String, Route> routes = new LinkedHashMap<>();
    files.read(
        "routes.txt",
        List.of("route_id"),
        row -> {
          String title = row.text("route_long_name");
          String id = row.text("route_id");
          String name =
              Stream.of(row.text("route_short_name"), title, id)
                  .filter(text -> !text.isEmpty())
                  .findFirst()
                  .orElse("Line");
          Mode mode = row.text("route_type").isEmpty() ? Mode.BUS : modeOf(row.whole("route_type"));
          routes.putIfAbsent(
              id,
              new Route(id, name, name.equals(title) ? "" : title, row.text("agency_id"), mode));
        });
    return routes;
  }

  /** The extended route types come in hundreds. */
  private static Mode modeOf(int type) {
    return switch (type / 100) {
      case 0 ->
          Stream.of(Mode.values())
              .filter(mode -> mode.routeType() == type)
              .findFirst()
              .orElse(Mode.BUS);
      case 1, 3 -> Mode.RAIL;
      case 4, 5, 6 -> Mode.METRO;
      case 8 -> Mode.TROLLEYBUS;
      case 9 -> Mode.TRAM;
      case 10, 12 -> Mode.FERRY;
      case 13 -> Mode.GONDOLA;
      case 14 -> Mode.FUNICULAR;
      default -> Mode.BUS;
    };
  }
}
