package org.transitplan.reports.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Position;

/**
 * Where each place is drawn.
 *
 * @param points kilometres east and south if {@code toScale}
 * @param guessed how many places of a map to scale have no position
 */
record Placement(Map<String, Point> points, boolean toScale, int guessed) {
  private static final double KM_PER_DEGREE = 111.195;

  /** More places than this that no route passes would bury the others. */
  private static final int MOST_UNUSED = 2000;

  private static final int SMOOTHINGS = 100;
  private static final double GOLDEN_ANGLE = 2.39996;

  /** To scale if most of the places on the routes have positions, else laid out by travel time. */
  static Placement of(RouteMap map) {
    Map<String, Point> points = projected(map.network().places());
    List<String> used =
        map.network().places().stream().map(Place::name).filter(map::passes).toList();
    List<String> missing = used.stream().filter(name -> !points.containsKey(name)).toList();
    if (points.values().stream().distinct().count() < 2 || 2 * missing.size() > used.size()) {
      return new Placement(StressLayout.of(map), false, 0);
    }
    guess(missing, map, points);
    if (points.size() - used.size() > MOST_UNUSED) {
      points.keySet().removeIf(name -> !map.passes(name));
    }
    return new Placement(points, true, missing.size());
  }

  /** Over a region, degrees scaled at the middle latitude are as good as any projection. */
  private static Map<String, Point> projected(List<Place> places) {
    List<Position> all = places.stream().map(Place::position).filter(Objects::nonNull).toList();
    double shrink =
        Math.cos(Math.toRadians(all.stream().mapToDouble(Position::y).average().orElse(0)));
    Map<String, Point> points = new LinkedHashMap<>();
    for (Place place : places) {
      Position at = place.position();
      if (at != null) {
        points.put(
            place.name(),
            at.geographic()
                ? new Point(shrink * Math.IEEEremainder(at.x() - all.get(0).x(), 360), -at.y())
                    .times(KM_PER_DEGREE)
                : new Point(at.x(), -at.y()));
      }
    }
    return points;
  }

  /**
   * Each goes amid its neighbours on the routes, then a little aside, so that none hides another.
   */
  private static void guess(List<String> missing, RouteMap map, Map<String, Point> points) {
    Map<String, List<String>> neighbours = new HashMap<>();
    for (MapRoute route : map.routes()) {
      for (int step = 0; step + 1 < route.path().size(); step++) {
        Pair pair = Pair.at(route.path(), step);
        neighbours.computeIfAbsent(pair.one(), name -> new ArrayList<>()).add(pair.other());
        neighbours.computeIfAbsent(pair.other(), name -> new ArrayList<>()).add(pair.one());
      }
    }
    Point centre = mean(points.values());
    double aside =
        points.values().stream()
                .mapToDouble(point -> point.minus(centre).length())
                .average()
                .orElse(0)
            / Math.sqrt(points.size());
    missing.forEach(name -> points.put(name, centre));
    for (int round = 0; round < SMOOTHINGS; round++) {
      for (String name : missing) {
        points.put(
            name,
            mean(
                neighbours.getOrDefault(name, List.of(name)).stream()
                    .map(other -> requireNonNull(points.get(other)))
                    .toList()));
      }
    }
    for (int i = 0; i < missing.size(); i++) {
      points.merge(missing.get(i), Point.towards(GOLDEN_ANGLE * i).times(aside / 2), Point::plus);
    }
  }

  static Point mean(Collection<Point> points) {
    return points.stream().reduce(Point.ZERO, Point::plus).times(1.0 / points.size());
  }
}
