package org.transitplan.solvers.design.search;

import java.util.SplittableRandom;
import org.transitplan.solvers.design.core.Route;

/** Where two routes meet, and the routes that come of changing from one to the other there. */
final class Crossing {
  private final SplittableRandom random;
  final Route one = new Route();
  final Route other = new Route();

  /**
   * The positions where the traded stretch starts and ends on each route; its end may be the
   * route's.
   */
  private int oneStart;

  private int otherStart;
  private int oneEnd;
  private int otherEnd;

  Crossing(SplittableRandom random) {
    this.random = random;
  }

  /** Picks a shared stop, and turns the other route at random; the stretches run to the ends. */
  boolean meetOnce() {
    if (random.nextBoolean()) {
      other.reverse();
    }
    int offset = random.nextInt(one.size());
    for (int i = 0; i < one.size(); i++) {
      oneStart = (offset + i) % one.size();
      otherStart = other.position(one.stop(oneStart));
      if (otherStart >= 0) {
        oneEnd = one.size();
        otherEnd = other.size();
        return true;
      }
    }
    return false;
  }

  /** Picks a stop where the routes part, and a later one where they meet again. */
  boolean meetTwice() {
    if (!meetOnce()) {
      return false;
    }
    for (int i = oneStart + 1; i < one.size(); i++) {
      int again = other.position(one.stop(i));
      if (again >= 0 && i == oneStart + 1 && Math.abs(again - otherStart) == 1) {
        oneStart = i;
        otherStart = again;
      } else if (again >= 0 && random.nextInt(4) > 0) {
        oneEnd = i;
        otherEnd = again;
        if (otherEnd < otherStart) {
          other.reverse();
          otherStart = other.size() - 1 - otherStart;
          otherEnd = other.size() - 1 - otherEnd;
        }
        return true;
      }
    }
    return false;
  }

  /** The first route with the other's stretch, cut short where it would repeat a stop. */
  void first(Route into) {
    graft(one, oneStart, oneEnd, other, otherStart, otherEnd, into);
  }

  void second(Route into) {
    graft(other, otherStart, otherEnd, one, oneStart, oneEnd, into);
  }

  private static void graft(
      Route stock, int start, int end, Route donor, int donorStart, int donorEnd, Route into) {
    into.set(stock, start + 1);
    into.append(donor, donorStart + 1, donorEnd);
    if (into.size() == start + donorEnd - donorStart) {
      into.append(stock, end, stock.size());
    }
  }
}
