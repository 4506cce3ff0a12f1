package org.transitplan.solvers.loops.search;

import java.util.SplittableRandom;
import org.transitplan.solvers.loops.core.Breach;
import org.transitplan.solvers.loops.core.Instance;
import org.transitplan.solvers.loops.core.Layout;
import org.transitplan.solvers.loops.core.Route;
import org.transitplan.solvers.loops.core.Shape;
import org.transitplan.solvers.loops.core.Traffic;

/** Chooses the type and number of buses for a loop, from those that the others leave free. */
final class Dispatcher {
  private static final int REMEMBERED_BUSES = 16;

  /** The choice that the last call of {@link #choose} made. */
  int type;

  int buses;

  private final Layout layout;
  private final Instance instance;
  private final Tariff tariff;
  private final boolean linksLimited;
  private final long[][] knownAt;
  private final long[][] knownExcess;
  private int shunnedType = -1;
  private double toll;

  Dispatcher(Layout layout, Tariff tariff) {
    this.layout = layout;
    this.tariff = tariff;
    instance = layout.instance;
    linksLimited =
        instance.problem.network().links().stream().anyMatch(link -> link.capacity() != null);
    knownAt = new long[instance.mostLoops][REMEMBERED_BUSES];
    knownExcess = new long[instance.mostLoops][REMEMBERED_BUSES];
  }

  /** Now and then makes one type dear, so that a loop leaves it to another that needs it more. */
  void vary(SplittableRandom random) {
    shunnedType = random.nextInt(10) == 0 ? random.nextInt(instance.types) : -1;
    toll = tariff.unit() * Math.pow(100, random.nextDouble()) / 5;
  }

  /** What the route is worth as it stands, on the terms of {@link #choose}. */
  double value(Route route) {
    return tariff.guide(route) + (route.type() == shunnedType ? toll * route.buses() : 0);
  }

  /** The least value of a route if it had this shape; infinite if no bus is free for it. */
  double choose(Route route, Shape shape) {
    int missingLoops = instance.fewestLoops - layout.loops() - (route.isEmpty() ? 1 : 0);
    long spare = Math.max(1, layout.freeBuses() + route.buses() - Math.max(0, missingLoops));
    double best = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate < instance.types; candidate++) {
      int own = candidate == route.type() ? route.buses() : 0;
      int needed = instance.busesFor(candidate, shape.peak);
      int most = (int) Math.min(needed, Math.min(spare, layout.free(candidate) + own));
      // One bus too few, at a price, smooths the step from each number of buses to the next.
      for (int count = most; count >= Math.max(1, most - 1); count--) {
        double value =
            tariff.guide(shape, candidate, count) + (candidate == shunnedType ? toll * count : 0);
        if (linksLimited && (count > route.buses() ? value < best : layout.traffic.excess() > 0)) {
          value += tariff.price(Breach.TRAFFIC) * (double) extraExcess(route, count);
        }
        if (value < best) {
          best = value;
          type = candidate;
          buses = count;
        }
      }
    }
    return best;
  }

  /** Gives a route the best buses for it. */
  void refit(Route route) {
    if (!route.isEmpty()
        && Double.isFinite(choose(route, route.shape))
        && (type != route.type() || buses != route.buses())) {
      layout.set(route, route.nodes(), type, buses);
    }
  }

  /** Lets a route trade types with another, if that suits the two better. */
  void trade(Route route) {
    for (int slot = 0; slot < layout.slotsInUse() && !route.isEmpty(); slot++) {
      Route other = layout.route(slot);
      if (other.isEmpty() || other.type() == route.type()) {
        continue;
      }
      int mine = busesFrom(other, route);
      int theirs = busesFrom(route, other);
      double traded =
          tariff.guide(route.shape, other.type(), mine)
              + tariff.guide(other.shape, route.type(), theirs);
      double saving = tariff.guide(route) + tariff.guide(other) - traded;
      if (saving > 0 && linksLimited) {
        saving -=
            tariff.price(Breach.TRAFFIC)
                * (double) (extraExcess(route, mine) + extraExcess(other, theirs));
      }
      if (saving > 1e-9 * tariff.unit()) {
        swapTypes(route, other);
      }
    }
  }

  void swapTypes(Route one, Route other) {
    int oneType = one.type();
    int forOther = busesFrom(one, other);
    layout.set(one, one.nodes(), other.type(), busesFrom(other, one));
    layout.set(other, other.nodes(), oneType, forOther);
  }

  private int busesFrom(Route giver, Route taker) {
    int needed = instance.busesFor(giver.type(), taker.shape.peak);
    return Math.max(1, Math.min(needed, layout.free(giver.type()) + giver.buses()));
  }

  /** How the passes beyond capacity would change if the route had so many buses. */
  private long extraExcess(Route route, int count) {
    if (route.isEmpty() || count == route.buses()) {
      return 0;
    }
    boolean remembered = count < REMEMBERED_BUSES;
    if (remembered && knownAt[route.slot][count] == layout.edits()) {
      return knownExcess[route.slot][count];
    }
    Traffic traffic = layout.traffic;
    int[] nodes = route.nodes();
    int end = nodes.length - 1;
    double km = traffic.km();
    long before = traffic.excess();
    traffic.remove(nodes, 0, end, route.buses());
    traffic.add(nodes, 0, end, count);
    long extra = traffic.excess() - before;
    traffic.remove(nodes, 0, end, count);
    traffic.add(nodes, 0, end, route.buses());
    traffic.resetKm(km);
    if (remembered) {
      knownAt[route.slot][count] = layout.edits();
      knownExcess[route.slot][count] = extra;
    }
    return extra;
  }
}
