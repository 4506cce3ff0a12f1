package org.transitplan.benchmarks.loops;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random loop services, as the text of a file. */
final class LoopCases {
  private static final int PAPER_STOPS = 9;
  private static final int PAPER_BUSES = 17;

  private final SplittableRandom random;
  private final StringBuilder text = new StringBuilder();

  private LoopCases(long seed) {
    random = new SplittableRandom(seed);
  }

  /**
   * The size of the paper's largest case, with the ranges of its table 1. The table gives a window
   * that its constraint 16 multiplies by 10, so {@code windowFactor} is 1 or 10.
   */
  static String paper(long seed, int types, int windowFactor) {
    LoopCases file = new LoopCases(seed);
    file.beginNetwork(PAPER_STOPS);
    for (int from = 0; from <= PAPER_STOPS; from++) {
      for (int to = 0; to <= PAPER_STOPS; to++) {
        if (from != to) {
          file.add(
              "  link S%s -> S%s  time %s min  length %s km  capacity %s",
              from, to, file.draw(1, 120), file.draw(1, 120), file.draw(1, 110));
        }
      }
    }
    file.add("}\nfleet Buses {");
    for (int type = 0; type < types; type++) {
      // The paper's extra fuel is per kilogram.
      file.add(
          "  vehicle V%s  count %s  seats %s  fuel %s l/km plus %s l/km per t",
          type,
          (PAPER_BUSES + type) / types,
          file.draw(1, 140),
          file.draw(1, 120),
          1000 * file.draw(1, 120));
    }
    file.add("}");
    file.addCounts(PAPER_STOPS, 0, 120, 110);
    file.addPlans(
        0,
        15,
        windowFactor * file.draw(100, 350),
        file.draw(36, 216),
        file.draw(1000, 3500),
        file.draw(100, 350),
        file.draw(1, 50));
    return file.text.toString();
  }

  /** A street grid of 200 stops round a hub, with the example's vehicles and prices. */
  static String town(long seed) {
    int stops = 200;
    int width = 15;
    int hub = 6 * width + width / 2;
    LoopCases file = new LoopCases(seed);
    file.beginNetwork(stops);
    for (int from = 0; from <= stops; from++) {
      for (int to :
          from % width == width - 1 ? List.of(from + width) : List.of(from + 1, from + width)) {
        if (to <= stops) {
          int metres = file.draw(400, 1000);
          file.add(
              "  link S%s -- S%s  time %.1f min  length %s km  capacity %s",
              from,
              to,
              metres * 0.06 / file.draw(17, 30),
              metres / 1000.0,
              from == hub || to == hub ? 8 : 6);
        }
      }
    }
    file.add("}\nfleet Buses {");
    file.add("  vehicle Midi  count 15  seats 50  fuel 0.22 l/km plus 0.014 l/km per t");
    file.add("  vehicle Standard  count 9  seats 90  fuel 0.38 l/km plus 0.011 l/km per t\n}");
    file.addCounts(stops, hub, 30, 30);
    file.addPlans(hub, 20, 60, 72, 20, 2, 50);
    return file.text.toString();
  }

  private void beginNetwork(int stops) {
    add(
        "network Town {\n  stops %s",
        IntStream.rangeClosed(0, stops)
            .mapToObj(stop -> "S" + stop)
            .collect(Collectors.joining(", ")));
  }

  private void addCounts(int stops, int hub, int mostBoarding, int mostAlighting) {
    add("counts Morning on Town {");
    for (int stop = 0; stop <= stops; stop++) {
      if (stop != hub) {
        add(
            "  stop S%s  boarding %s  alighting %s",
            stop, draw(1, mostBoarding), draw(1, mostAlighting));
      }
    }
    add("}");
  }

  private void addPlans(int hub, int lines, int minutes, int kg, int setup, int upkeep, int fuel) {
    add(
        """
        plan Cheapest: loop service {
          use Morning, Buses
          hub S%s
          lines 1..%s
          arrive within %s min
          passenger mass %s kg
          setup cost %s per km
          upkeep cost %s per km
          fuel price %s per l
          minimise cost
        }
        plan Quickest extends Cheapest {
          minimise arrival time
        }
        plan Balanced extends Cheapest {
          minimise arrival time weight 0.5, cost weight 0.5
        }""",
        hub, lines, minutes, kg, setup, upkeep, fuel);
  }

  private int draw(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  private void add(String format, Object... values) {
    text.append(new java.util.Formatter(Locale.ROOT).format(format, values)).append('\n');
  }
}
