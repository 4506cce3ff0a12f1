package org.transitplan.solvers.lineplan.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line run with one type of vehicle.
 *
 * @param departures each way, over the demand's period
 * @param stops the line's stops, for readers of a result; they may be left out
 */
public record Service(String line, String vehicle, int departures, @Nullable List<String> stops) {
  public Service {
    stops = stops == null ? null : List.copyOf(stops);
  }

  public static Service of(String line, String vehicle, int departures) {
    return new Service(line, vehicle, departures, null);
  }
}
