package org.transitplan.benchmarks.lineplan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.QuickestPaths;
import org.transitplan.solvers.model.Travel;

/** Bussieck's Dutch intercity network as a plan file, with trains and costs that are our own. */
final class DutchCase {
  private static final String PLANS =
      """
      fleet Trains {
        vehicle Short   count 40  seats 250  utilisation 80%
        vehicle Medium  count 30  seats 400  utilisation 80%
        vehicle Long    count 20  seats 600  utilisation 80%
      }

      plan Weighted: line plan {
        use Pool, Daily, Trains
        goal cost 0 weight 1
        goal direct weight 20
      }
      """;

  private static final List<Type> TYPES =
      List.of(new Type("Short", 550), new Type("Medium", 750), new Type("Long", 1000));
  private static final int CAPACITY = 72;

  private record Type(String name, int costPerHour) {}

  private DutchCase() {}

  /**
   * Every cost is written on its line, one statement a line, so that a simple reader can check it.
   */
  static String text(Path folder, int fixedCost) throws IOException {
    List<String> stations =
        rows(folder.resolve("stations.csv")).stream().map(row -> row.get(0)).toList();
    StringBuilder out =
        new StringBuilder("network Dutch {\n  stops " + String.join(", ", stations) + "\n");
    List<Link> links = new ArrayList<>();
    for (List<String> row : rows(folder.resolve("edges.csv"))) {
      Link link = Link.of(row.get(0), row.get(1), Double.parseDouble(row.get(2)));
      // The source lists one edge from both ends.
      if (!links.contains(link)) {
        links.addAll(List.of(link, link.reversed()));
        out.append(
            "  link %s -- %s  time %s min  capacity %s\n"
                .formatted(link.from(), link.to(), row.get(2), CAPACITY));
      }
    }
    out.append("}\n\ndemand Daily on Dutch per 18 h {\n");
    for (List<String> row : rows(folder.resolve("od.csv"))) {
      out.append("  %s -- %s: %s\n".formatted(row.get(0), row.get(1), row.get(2)));
    }
    out.append("}\n\nlines Pool on Dutch {\n");
    Travel travel = new Travel(Network.of(stations.stream().map(Place::stop).toList(), links));
    for (int from = 0; from < travel.size(); from++) {
      for (int to = from + 1; to < travel.size(); to++) {
        out.append(line(travel, from, to, fixedCost));
      }
    }
    return out + "}\n\n" + PLANS;
  }

  private static String line(Travel travel, int from, int to, int fixedCost) {
    QuickestPaths paths = travel.quickestFrom(from);
    List<String> stops = Arrays.stream(paths.path(to)).mapToObj(travel::name).toList();
    StringBuilder out =
        new StringBuilder(
            "  line %s_%s: %s\n"
                .formatted(travel.name(from), travel.name(to), String.join(", ", stops)));
    for (Type type : TYPES) {
      double tripCost = 2 * paths.minutes(to) / 60 * type.costPerHour();
      out.append(
          String.format(
              Locale.ROOT,
              "    with %s  time %.0f min  fixed cost %d  trip cost %.2f\n",
              type.name(),
              paths.minutes(to),
              fixedCost,
              tripCost));
    }
    return out.toString();
  }

  private static List<List<String>> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(row -> List.of(row.split(","))).toList();
  }
}
