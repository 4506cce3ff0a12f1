package org.transitplan.solvers.timetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.transitplan.solvers.timetable.problem.TimetableProblem;

/** Seeded problems that mix every feature. All durations are whole or half minutes. */
final class RandomTowns {
  private final Random random;
  private final Town town = new Town();
  private final List<String> sides = new ArrayList<>();

  private RandomTowns(long seed) {
    random = new Random(seed * 7919);
  }

  /** Small enough to enumerate, as a rule. */
  static TimetableProblem tiny(long seed) {
    return new RandomTowns(seed).build(2, 2, 2, 1);
  }

  static TimetableProblem roomy(long seed) {
    return new RandomTowns(seed).build(4, 4, 4, 4);
  }

  private TimetableProblem build(int lines, int mostBuses, int mostCycles, int slack) {
    town.bothTerminals = random.nextBoolean();
    town.even = random.nextInt(4) == 0;
    town.dwell = random.nextInt(3) / 2.0;
    town.alighting = random.nextInt(2) / 2.0;
    town.missed = pick(List.of(0.5, 4.0, 60.0));
    for (int line = 0; line < lines; line++) {
      int low = 1 + random.nextInt(3);
      int rest = random.nextInt(3);
      int buses = 1 + random.nextInt(mostBuses);
      int cycles = random.nextBoolean() ? 1 : 1 + random.nextInt(mostCycles);
      int high =
          (cycles > 1 || town.bothTerminals ? Math.max(low, 9 * slack / buses) : low)
              + random.nextInt(2 + slack);
      town.line(
          "L" + line,
          route("L" + line, slack),
          buses,
          cycles,
          low + ".." + high,
          rest + ".." + (rest + random.nextInt(2 * slack + 1) / 2.0));
    }
    if (random.nextInt(3) == 0) {
      town.kept(
          "Train",
          "T 2 Hub 1.5 U",
          List.of(360.5 + random.nextInt(4), 366.0),
          List.of(361.0 + random.nextInt(9)));
      sides.addAll(List.of("Train Hub", "Train Hub U", "Train T"));
    }
    if (random.nextBoolean()) {
      town.bays("Hub", lines / 2 + random.nextInt(3) / 2);
    }
    for (int i = 0; i < 3 * lines; i++) {
      town.transfer(
          pick(sides), pick(sides), random.nextInt(3) / 2.0, pick(List.of(1.0, 2.0, 5.0, 0.7)));
    }
    return town.problem();
  }

  /** A shuttle, a line through the hub, a ring, a ring that passes its terminal, or a long line. */
  private String route(String line, int slack) {
    List<String> stops =
        pick(
            List.of(
                    "Hub #a",
                    "#a Hub #b",
                    "#a Hub #b #a",
                    "Hub #a Hub #b Hub",
                    slack > 1 ? "#a #b #c #d Hub #e #f #g" : "#a #b Hub #c #a")
                .stream()
                .map(text -> List.of(text.replace("#", line).split(" ", -1)))
                .toList());
    sides.addAll(
        List.of(
            line + " Hub",
            line + " Hub " + stops.get(stops.indexOf("Hub") + 1),
            line + " " + stops.get(0)));
    StringBuilder route = new StringBuilder(stops.get(0));
    for (String stop : stops.subList(1, stops.size())) {
      double low = 1 + town.dwell % 1;
      double width =
          random.nextInt(4) < slack ? random.nextInt(slack + 1) + town.dwell % 1 : town.dwell % 1;
      route.append(' ').append(low).append("..").append(low + width).append(' ').append(stop);
    }
    return route.toString();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
