package org.transitplan.benchmarks.school;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.transitplan.benchmarks.Bench;

/** A plan that reads Boston's simulated pupils and its fleet from their own CSV files. */
final class BostonCase {
  private static final String TEXT =
      """
      network Boston {
        schools from "students.csv" columns {
          school "Assigned School"  latitude "School Latitude"  longitude "School Longitude"
          starts "Current School Start Time"  ends "Current School End Time"
        }
        depots from "bps-buses.csv" columns {
          depot "Bus Yard"  latitude "Bus Latitude"  longitude "Bus Longitude"
        }
        straight lines at 20 km/h
      }

      fleet Buses {
        from "bps-buses.csv" one vehicle per row
      }

      roster Pupils on Boston {
        pupils from "students.csv" walk in mi
      }

      plan Morning: school routes {
        use Pupils, Buses
        stops at homes
        walk at most 0.5 mi
        ride at most 60 min
        before bell 0..30 min
        boarding 19 s plus 2.6 s per pupil
        alighting 29 s plus 1.9 s per pupil
      }
      """;

  private BostonCase() {}

  /** Writes the plan beside copies of its tables. */
  static Path write(Bench bench) throws IOException {
    Path folder = Files.createDirectories(bench.work().resolve("boston"));
    for (String table : List.of("students.csv", "bps-buses.csv")) {
      Files.write(
          folder.resolve(table), Files.readAllBytes(bench.data().resolve("boston").resolve(table)));
    }
    return Files.writeString(folder.resolve("boston.tplan"), TEXT);
  }
}
