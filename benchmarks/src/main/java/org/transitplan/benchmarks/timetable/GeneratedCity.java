package org.transitplan.benchmarks.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * A seeded city as a plan file. Lines wind across a square grid of streets, and passengers change
 * where they meet. Each junction has two platforms, one for each way, a minute's walk apart.
 */
final class GeneratedCity {
  private static final int SIDE = 14;
  private static final int LINKS_PER_LINE = 12;

  private final SplittableRandom random;
  private final Map<String, String> links = new LinkedHashMap<>();
  private final Map<String, List<String>> linesAt = new TreeMap<>();
  private final List<String> lines = new ArrayList<>();
  private final List<String> terminals = new ArrayList<>();

  private GeneratedCity(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Ten round trips of about 96 minutes make a 16-hour day. */
  static String text(int lines, int transfers, long seed) {
    GeneratedCity city = new GeneratedCity(seed);
    for (int line = 1; line <= lines; line++) {
      city.addLine("L" + line);
    }
    return block("network City", city.network())
        + block("lines Routes on City", city.lines)
        + block("transfers Changes on City", city.transfers(transfers))
        + block(
            "plan Day: timetable",
            List.of(
                "use Routes, Changes",
                "start 6:00 from both terminals",
                "cycles 10",
                "headway 8..20 min",
                "dwell 1 min",
                "alighting 30 s",
                "rest 5..10 min"));
  }

  private static String block(String head, List<String> statements) {
    return head + " {\n  " + String.join("\n  ", statements) + "\n}\n";
  }

  private void addLine(String name) {
    List<String> junctions = junctions();
    List<String> out = new ArrayList<>(List.of(name + "West"));
    List<String> back = new ArrayList<>(out);
    for (String junction : junctions) {
      out.add(junction + "a");
      back.add(junction + "b");
      linesAt.computeIfAbsent(junction, key -> new ArrayList<>()).add(name);
    }
    out.add(name + "East");
    back.add(name + "East");
    terminals.addAll(List.of(name + "West", name + "East"));
    for (int i = 0; i < LINKS_PER_LINE; i++) {
      int minutes = 2 + random.nextInt(2);
      String time = " time " + minutes + ".." + (minutes + random.nextInt(2)) + " min";
      links.putIfAbsent(out.get(i) + " -> " + out.get(i + 1), time);
      links.putIfAbsent(back.get(i + 1) + " -> " + back.get(i), time);
    }
    Collections.reverse(back);
    lines.add(
        "line "
            + name
            + ": "
            + String.join(", ", out)
            + " back "
            + String.join(", ", back)
            + " buses "
            + (6 + random.nextInt(4)));
  }

  /** A staircase of streets that heads east, and north or south. */
  private List<String> junctions() {
    List<String> junctions = new ArrayList<>();
    int x = random.nextInt(SIDE / 2);
    int north = random.nextBoolean() ? 1 : -1;
    int y = SIDE - north * random.nextInt(SIDE / 2);
    double eastward = random.nextDouble();
    for (int i = 1; i < LINKS_PER_LINE; i++) {
      junctions.add("X" + x + "Y" + y);
      if (random.nextDouble() < eastward) {
        x++;
      } else {
        y += north;
      }
    }
    return junctions;
  }

  private List<String> network() {
    List<String> statements = new ArrayList<>();
    terminals.forEach(terminal -> statements.add("stop " + terminal));
    linesAt.forEach(
        (junction, calling) -> {
          String bays = calling.size() > 2 ? " bays " + (2 + calling.size() / 6) : "";
          statements.add("stop " + junction + "a" + bays);
          statements.add("stop " + junction + "b" + bays);
          statements.add("walk " + junction + "a -- " + junction + "b time 1 min");
        });
    links.forEach((ends, time) -> statements.add("link " + ends + time));
    return statements;
  }

  private List<String> transfers(int count) {
    List<String> possible = new ArrayList<>();
    linesAt.forEach(
        (junction, calling) -> {
          for (String from : calling) {
            for (String to : calling) {
              if (!from.equals(to)) {
                for (String where : List.of("#a", "#b", "#a walk to #b", "#b walk to #a")) {
                  possible.add(from + " -> " + to + " at " + where.replace("#", junction));
                }
              }
            }
          }
        });
    List<String> chosen = new ArrayList<>();
    while (chosen.size() < count && !possible.isEmpty()) {
      chosen.add(possible.remove(random.nextInt(possible.size())) + ": " + (1 + random.nextInt(8)));
    }
    return chosen;
  }
}
