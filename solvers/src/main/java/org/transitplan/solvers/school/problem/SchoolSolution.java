package org.transitplan.solvers.school.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A route for each bus in use. */
public record SchoolSolution(List<Route> routes) {
  public SchoolSolution {
    routes = List.copyOf(routes);
  }

  /** The calls of one bus of a vehicle type, its depot left out. */
  public record Route(String vehicle, List<Call> calls) {
    public Route {
      calls = List.copyOf(calls);
    }
  }

  /**
   * A call of a bus.
   *
   * @param time the start of service
   * @param board how many of each pupil or group get on; null for nobody
   * @param alight how many get off; null for nobody
   */
  public record Call(
      String place,
      double time,
      @Nullable Map<String, Integer> board,
      @Nullable Map<String, Integer> alight) {
    public Call {
      board = copy(board);
      alight = copy(alight);
    }

    public Map<String, Integer> boarding() {
      return board == null ? Map.of() : board;
    }

    public Map<String, Integer> alighting() {
      return alight == null ? Map.of() : alight;
    }

    private static Map<String, Integer> copy(@Nullable Map<String, Integer> pupils) {
      return pupils == null ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(pupils));
    }
  }
}
