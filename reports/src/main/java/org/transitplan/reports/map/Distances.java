package org.transitplan.reports.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.QuickestPaths;
import org.transitplan.solvers.model.Travel;

/** How far apart a layout should draw places, going by the links and routes that join them. */
final class Distances {
  /** Beyond so many places, only these are measured against all, and the rest locally. */
  private static final int PIVOTS = 150;

  /** A depot may have hundreds of neighbours, which cannot all be kept apart. */
  private static final int MOST_NEIGHBOURS = 10;

  private final List<String> names;
  private final Network graph;
  private final Travel travel;

  /** Two places, by their numbers, and the distance wanted. */
  record Term(int one, int other, double length) {}

  Distances(RouteMap map) {
    Map<Pair, Double> minutes = joins(map);
    Set<String> joined =
        minutes.keySet().stream()
            .flatMap(pair -> Stream.of(pair.one(), pair.other()))
            .collect(Collectors.toSet());
    names =
        map.network().places().stream()
            .map(Place::name)
            .filter(name -> joined.contains(name) || map.passes(name))
            .toList();
    double usual =
        Math.max(
            1e-3,
            minutes.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .average()
                .orElse(1));
    List<Link> links = new ArrayList<>();
    minutes.forEach(
        (pair, time) -> {
          // Evened out, so that short links leave room for names.
          double length = Double.isFinite(time) ? Math.max(0.45, Math.sqrt(time / usual)) : 1;
          links.add(Link.of(pair.one(), pair.other(), length));
          links.add(Link.of(pair.other(), pair.one(), length));
        });
    graph = Network.of(names.stream().map(Place::stop).toList(), links);
    travel = new Travel(graph);
  }

  List<String> names() {
    return names;
  }

  /** Each pair of neighbours, once. */
  List<Term> edges() {
    return graph.links().stream()
        .map(this::term)
        .filter(term -> term.one() < term.other())
        .toList();
  }

  List<Term> terms() {
    int stride = (names.size() + PIVOTS - 1) / PIVOTS;
    List<Term> terms = new ArrayList<>();
    for (int pivot = 0; pivot < names.size(); pivot += stride) {
      QuickestPaths paths = travel.quickestFrom(pivot);
      for (int other = 0; other < names.size(); other++) {
        if (other > pivot || other % stride != 0) {
          terms.add(new Term(pivot, other, paths.minutes(other)));
        }
      }
    }
    if (stride > 1) {
      terms.addAll(local());
    }
    double apart =
        1 + 0.7 * terms.stream().mapToDouble(Term::length).filter(Double::isFinite).max().orElse(0);
    terms.replaceAll(
        term -> Double.isFinite(term.length()) ? term : new Term(term.one(), term.other(), apart));
    return terms;
  }

  /** Neighbours, and the neighbours of one place with each other. */
  private List<Term> local() {
    List<Term> terms = new ArrayList<>(edges());
    for (List<Term> star :
        graph.links().stream().map(this::term).collect(Collectors.groupingBy(Term::one)).values()) {
      for (int i = 1; i < Math.min(MOST_NEIGHBOURS, star.size()); i++) {
        for (Term earlier : star.subList(0, i)) {
          if (travel.link(earlier.other(), star.get(i).other()) == null) {
            terms.add(
                new Term(
                    earlier.other(), star.get(i).other(), earlier.length() + star.get(i).length()));
          }
        }
      }
    }
    return terms;
  }

  private Term term(Link link) {
    return new Term(travel.index(link.from()), travel.index(link.to()), link.minutes().low());
  }

  /** Whatever will be drawn, with its driving time; a walk is drawn short. */
  private static Map<Pair, Double> joins(RouteMap map) {
    Travel travel = new Travel(map.network());
    Stream<Pair> driven =
        map.routes().stream()
            .flatMap(
                route ->
                    IntStream.range(0, route.path().size() - 1)
                        .mapToObj(step -> Pair.at(route.path(), step)));
    Map<Pair, Double> minutes = new LinkedHashMap<>();
    Stream.concat(map.streets().stream(), driven)
        .filter(pair -> !pair.one().equals(pair.other()))
        .forEach(pair -> minutes.computeIfAbsent(pair, key -> minutes(key, travel)));
    map.walks().forEach(pair -> minutes.putIfAbsent(pair, 0.0));
    return minutes;
  }

  private static double minutes(Pair pair, Travel travel) {
    int one = travel.index(pair.one());
    int other = travel.index(pair.other());
    return travel.link(other, one) != null
        ? travel.minutes(other, one)
        : travel.minutes(one, other);
  }
}
