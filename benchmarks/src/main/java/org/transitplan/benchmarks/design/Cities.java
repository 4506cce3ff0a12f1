package org.transitplan.benchmarks.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Position;

/** Writes the cases that are not public data. */
final class Cities {
  private static final int COLUMNS = 40;
  private static final int STOPS = 1000;
  private static final int TRIPS_PER_STOP = 100;
  private static final double BLOCK_KM = 0.5;

  private Cities() {}

  /**
   * A public case with a fleet and a plan {@code Cost}, which has the weights of the district
   * example.
   */
  static Path withTotalCost(Path data, String city, Path work) throws IOException {
    for (String table : List.of("-links.csv", "-demand.csv")) {
      Files.write(work.resolve(city + table), Files.readAllBytes(data.resolve(city + table)));
    }
    return Files.writeString(
        work.resolve(city + "-cost.tplan"),
        Files.readString(data.resolve(city + ".tplan"))
            + """

            fleet Buses {
              vehicle Standard  seats 60
            }

            plan Cost extends Passengers {
              use Trips, Buses
              frequency at least 2 per hour
              minimise total cost  passenger 1  operator 12
            }
            """);
  }

  /**
   * A jittered grid with diagonals, missing and one-way streets, times that differ by direction,
   * and sparse demand.
   */
  static Path generated(Path work) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Position> places =
        IntStream.range(0, STOPS)
            .mapToObj(
                stop ->
                    Position.plane(
                        BLOCK_KM * (stop % COLUMNS + random.nextDouble(0.6)),
                        BLOCK_KM * (Math.floorDiv(stop, COLUMNS) + random.nextDouble(0.6))))
            .toList();
    Files.writeString(work.resolve("city-links.csv"), links(places, random));
    Files.writeString(work.resolve("city-demand.csv"), demand(places, random));
    StringBuilder text = new StringBuilder("network City {\n");
    for (int stop = 0; stop < STOPS; stop++) {
      text.append(
          String.format(
              Locale.ROOT,
              "  stop %d  at (%.3f km, %.3f km)%n",
              stop,
              places.get(stop).x(),
              places.get(stop).y()));
    }
    return Files.writeString(
        work.resolve("city.tplan"),
        text
            + """
              links from "city-links.csv"
            }

            demand Trips on City per 24 h {
              from "city-demand.csv"
            }

            plan Passengers: network design {
              use Trips
              lines 100
              stops per line 10..40
              serve every stop
              minimise trip time
            }
            """);
  }

  private static String links(List<Position> places, SplittableRandom random) {
    StringBuilder text = new StringBuilder("from,to,time (min)\n");
    BiConsumer<Integer, Integer> link =
        (from, to) ->
            text.append(
                String.format(
                    Locale.ROOT,
                    "%d,%d,%.2f%n",
                    from,
                    to,
                    places.get(from).straightKm(places.get(to)) * random.nextDouble(2.6, 3.4)));
    for (int from = 0; from < STOPS; from++) {
      for (int step : new int[] {1, COLUMNS, COLUMNS + 1}) {
        int to = from + step;
        // Every east-west street and every fifth north-south street is whole, which keeps the city
        // in one piece.
        boolean whole = step == 1 || (step == COLUMNS && from % 5 == 0);
        if (to < STOPS
            && to % COLUMNS >= from % COLUMNS
            && (whole || random.nextDouble() < (step == COLUMNS ? 0.8 : 0.2))) {
          link.accept(from, to);
          if (whole || random.nextDouble() < 0.9) {
            link.accept(to, from);
          }
        }
      }
    }
    return text.toString();
  }

  private static String demand(List<Position> places, SplittableRandom random) {
    StringBuilder text = new StringBuilder("from,to,passengers\n");
    for (int from = 0; from < STOPS; from++) {
      int origin = from;
      for (int to :
          random
              .ints(0, STOPS)
              .filter(stop -> stop != origin)
              .distinct()
              .limit(TRIPS_PER_STOP)
              .toArray()) {
        double passengers =
            random.nextDouble(20, 60) / (1 + places.get(from).straightKm(places.get(to)));
        text.append(from)
            .append(',')
            .append(to)
            .append(',')
            .append((int) Math.ceil(passengers))
            .append('\n');
      }
    }
    return text.toString();
  }
}
