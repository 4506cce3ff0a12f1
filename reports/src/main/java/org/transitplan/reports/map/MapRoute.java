package org.transitplan.reports.map;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A line, a loop or a bus's route.
 *
 * @param note a few words for the map's list, with names isolated
 * @param path every place passed; up to the first stop and after the last, the vehicle is empty
 * @param stops the places called at, in order
 * @param oneWay false if vehicles also run the path in reverse
 * @param properties texts and numbers for GeoJSON, by name
 */
public record MapRoute(
    String name,
    String note,
    List<String> path,
    List<String> stops,
    boolean oneWay,
    Map<String, Object> properties) {
  public MapRoute {
    path = List.copyOf(path);
    stops = List.copyOf(stops);
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
  }

  /** Whether nobody rides from the place at {@code step} of the path to the next. */
  boolean empty(int step) {
    return stops.isEmpty()
        || step < path.indexOf(stops.get(0))
        || step >= path.lastIndexOf(stops.get(stops.size() - 1));
  }
}
