package org.transitplan.reports.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Position;

/** Small maps from a few words. */
final class Maps {
  private Maps() {}

  /** Each route is a word whose letters are its stops. */
  static RouteMap of(List<Place> places, String... routes) {
    List<MapRoute> all = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (String route : routes) {
      List<String> stops = route.chars().mapToObj(Character::toString).toList();
      all.add(new MapRoute(route, "", stops, stops, false, Map.of("buses", stops.size())));
      IntStream.range(1, stops.size())
          .forEach(i -> links.add(Link.of(stops.get(i - 1), stops.get(i), 5)));
    }
    return new RouteMap(Network.of(places, links), all);
  }

  static Place at(String name, double xKm, double yKm) {
    return Place.of(name, Place.Role.STOP, Position.plane(xKm, yKm));
  }

  static Place onEarth(String name, double latitude, double longitude) {
    return Place.of(name, Place.Role.STOP, Position.earth(latitude, longitude));
  }

  static List<Place> unplaced(String names) {
    return names.chars().mapToObj(Character::toString).map(Place::stop).toList();
  }
}
