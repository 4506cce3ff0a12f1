package org.transitplan.solvers.loops.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Travel;

/**
 * The drive between any two nodes: the hub, which is 0, and the stops. A link that lies on several
 * legs, and has a price or a capacity, is <em>shared</em>: it ties loops together. Any other link
 * is its leg's own, and a plan drives a leg once at most. Safe for threads.
 */
public final class Legs {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  private static final int[] NONE = {};

  private final Travel travel;
  private final int[] places;
  private final double[][] minutes;
  private final double[][] km;
  private final int[][] ownCapacity;
  private final IdentityHashMap<Link, Integer> sharedIds = new IdentityHashMap<>();
  private final List<Link> sharedLinks = new ArrayList<>();
  private final double[] sharedKm;
  private final int[] sharedCapacity;
  private final AtomicReferenceArray<int[]> sharedByLeg;

  Legs(Network network, List<String> nodes, boolean priced) {
    travel = new Travel(network);
    places = nodes.stream().mapToInt(travel::index).toArray();
    int size = places.length;
    minutes = new double[size][size];
    km = new double[size][size];
    ownCapacity = new int[size][size];
    sharedByLeg = new AtomicReferenceArray<>(size * size);
    double longest = 0;
    for (int from = 0; from < size; from++) {
      Chains chains = new Chains(priced);
      for (int to = 0; to < size; to++) {
        measure(from, to, chains);
        longest =
            Double.isFinite(minutes[from][to]) ? Math.max(longest, minutes[from][to]) : longest;
      }
    }
    // A leg with no way is closed by its capacity of 0; a finite time keeps the sums finite.
    for (double[] row : minutes) {
      for (int to = 0; to < size; to++) {
        row[to] = Math.min(row[to], longest);
      }
    }
    sharedKm =
        sharedLinks.stream()
            .mapToDouble(link -> stepKm(travel.index(link.from()), travel.index(link.to())))
            .toArray();
    sharedCapacity = sharedLinks.stream().mapToInt(Legs::capacityOf).toArray();
  }

  public double minutes(int from, int to) {
    return minutes[from][to];
  }

  public double km(int from, int to) {
    return km[from][to];
  }

  /** How many buses may drive the leg if no others use its links. */
  public int ownCapacity(int from, int to) {
    return ownCapacity[from][to];
  }

  /** The length that the leg alone pays to set up and keep. */
  public double ownKm(int from, int to) {
    return shared(from, to).length == 0 ? km[from][to] : 0;
  }

  /** The shared links on a leg, in order. They are listed on first use, to save memory. */
  public int[] shared(int from, int to) {
    if (sharedKm.length == 0) {
      return NONE;
    }
    int[] links = sharedByLeg.get(from * places.length + to);
    if (links == null) {
      int[] path = travel.path(places[from], places[to]);
      links =
          IntStream.range(1, path.length)
              .map(i -> sharedIds.getOrDefault(travel.link(path[i - 1], path[i]), -1))
              .filter(id -> id >= 0)
              .toArray();
      sharedByLeg.set(from * places.length + to, links);
    }
    return links;
  }

  public int sharedCount() {
    return sharedKm.length;
  }

  public Link sharedLink(int id) {
    return sharedLinks.get(id);
  }

  public double sharedKm(int id) {
    return sharedKm[id];
  }

  public int sharedCapacity(int id) {
    return sharedCapacity[id];
  }

  private void measure(int from, int to, Chains chains) {
    int[] path = travel.path(places[from], places[to]);
    minutes[from][to] = travel.minutes(places[from], places[to]);
    if (path.length > 2) {
      chains.follow(path);
      km[from][to] = chains.kmTo[places[to]];
      ownCapacity[from][to] = chains.capacityTo[places[to]];
    } else if (path.length > 0) {
      Link link = travel.link(places[from], places[to]);
      km[from][to] = from == to ? 0 : stepKm(places[from], places[to]);
      ownCapacity[from][to] = link == null || from == to ? UNLIMITED : capacityOf(link);
    }
  }

  /**
   * The quickest paths from one place. They form a tree, so each link needs following only once.
   */
  private final class Chains {
    final double[] kmTo = new double[travel.size()];
    final int[] capacityTo = new int[travel.size()];
    private final boolean[] followed = new boolean[travel.size()];
    private final boolean priced;

    Chains(boolean priced) {
      this.priced = priced;
    }

    void follow(int[] path) {
      capacityTo[path[0]] = UNLIMITED;
      for (int i = 1; i < path.length; i++) {
        if (followed[path[i]]) {
          continue;
        }
        followed[path[i]] = true;
        Link link = requireNonNull(travel.link(path[i - 1], path[i]));
        kmTo[path[i]] = kmTo[path[i - 1]] + stepKm(path[i - 1], path[i]);
        capacityTo[path[i]] = Math.min(capacityTo[path[i - 1]], capacityOf(link));
        if ((priced || link.capacity() != null)
            && sharedIds.putIfAbsent(link, sharedLinks.size()) == null) {
          sharedLinks.add(link);
        }
      }
    }
  }

  private double stepKm(int from, int to) {
    double length = travel.stepKm(from, to);
    return Double.isNaN(length) ? 0 : length;
  }

  private static int capacityOf(Link link) {
    return requireNonNullElse(link.capacity(), UNLIMITED);
  }
}
