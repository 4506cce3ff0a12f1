package org.transitplan.solvers.lineplan.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Trip;

/** Internal: the demand by pair of stops, and the load that it puts on each section. */
public final class Loads {
  private final Travel travel;
  private final Map<Long, Integer> sectionIndices = new HashMap<>();
  private final Map<Long, StopPair> pairs = new TreeMap<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<StopPair> stranded = new ArrayList<>();
  private final double passengers;

  Loads(Network network, Demand demand, Travel travel) {
    this.travel = travel;
    List<Link> firstWays = new ArrayList<>();
    for (Link link : network.links()) {
      if (sectionIndices.putIfAbsent(key(link.from(), link.to()), firstWays.size()) == null) {
        firstWays.add(link);
      }
    }
    demand.trips().forEach(this::add);
    passengers = Usage.tidy(pairs.values().stream().mapToDouble(StopPair::passengers).sum());
    double[] loads = new double[firstWays.size()];
    for (StopPair pair : pairs.values()) {
      int[] path = path(pair);
      if (path.length == 0) {
        stranded.add(pair);
      }
      for (int i = 1; i < path.length; i++) {
        loads[sectionIndex(path[i - 1], path[i])] += pair.passengers();
      }
    }
    for (Link link : firstWays) {
      sections.add(new Section(link.from(), link.to(), capacity(link), loads[sections.size()]));
    }
  }

  public List<Section> sections() {
    return Collections.unmodifiableList(sections);
  }

  /** The pairs that have any demand. */
  public Collection<StopPair> pairs() {
    return Collections.unmodifiableCollection(pairs.values());
  }

  /** The demand between two stops in either order; null if there is none or a stop is unknown. */
  public @Nullable StopPair pair(String one, String other) {
    return travel.has(one) && travel.has(other) ? pairs.get(key(one, other)) : null;
  }

  /** The demand of all pairs. */
  public double passengers() {
    return passengers;
  }

  /** The pairs that no links join. */
  List<StopPair> stranded() {
    return stranded;
  }

  int[] path(StopPair pair) {
    return travel.quickestFrom(travel.index(pair.from())).path(travel.index(pair.to()));
  }

  double quickestMinutes(String from, String to) {
    return travel.quickestFrom(travel.index(from)).minutes(travel.index(to));
  }

  int sectionIndex(int one, int other) {
    return requireNonNull(sectionIndices.get(key(one, other)));
  }

  private void add(Trip trip) {
    int from = travel.index(trip.from());
    int to = travel.index(trip.to());
    if (from != to && trip.passengers() > 0) {
      StopPair pair =
          new StopPair(
              travel.name(Math.min(from, to)), travel.name(Math.max(from, to)), trip.passengers());
      pairs.merge(key(from, to), pair, (a, b) -> a.passengers() >= b.passengers() ? a : b);
    }
  }

  private @Nullable Integer capacity(Link link) {
    Link back = travel.link(link.to(), link.from());
    return Stream.of(link.capacity(), back == null ? null : back.capacity())
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  private long key(String one, String other) {
    return key(travel.index(one), travel.index(other));
  }

  private long key(int one, int other) {
    return (long) Math.min(one, other) * travel.size() + Math.max(one, other);
  }
}
