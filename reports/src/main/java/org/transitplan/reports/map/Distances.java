package org.transitplan.reports.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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

  /** Of a full matrix of times, each place's nearest say all that a drawing can show. */
  private static final int NEAREST = 10;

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
      for (int i = 1; i < Math.min(NEAREST, star.size()); i++) {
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

  private static Map<Pair, Double> joins(RouteMap map) {
    Map<Pair, Double> minutes = new LinkedHashMap<>();
    map.network().links().stream()
        .collect(Collectors.groupingBy(Link::from, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            links ->
                links.stream()
                    .sorted(Comparator.comparingDouble(link -> link.minutes().low()))
                    .limit(NEAREST))
        .forEach(
            link ->
                minutes.merge(Pair.of(link.from(), link.to()), link.minutes().low(), Math::min));
    map.network()
        .walks()
        .forEach(walk -> minutes.putIfAbsent(Pair.of(walk.from(), walk.to()), walk.minutes()));
    Travel travel = new Travel(map.network());
    for (MapRoute route : map.routes()) {
      List<String> path = route.path();
      for (int step = 0; step + 1 < path.size(); step++) {
        minutes.putIfAbsent(
            Pair.at(path, step),
            travel.minutes(travel.index(path.get(step)), travel.index(path.get(step + 1))));
      }
    }
    minutes.keySet().removeIf(pair -> pair.one().equals(pair.other()));
    return minutes;
  }
}
