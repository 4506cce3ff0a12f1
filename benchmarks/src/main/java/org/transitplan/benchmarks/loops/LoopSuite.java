package org.transitplan.benchmarks.loops;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.transitplan.benchmarks.Bench;
import org.transitplan.benchmarks.Solved;
import org.transitplan.benchmarks.Suite;

/** The example by every method, proofs at the paper's largest size, and a town of 200 stops. */
@AutoService(Suite.class)
public final class LoopSuite implements Suite {
  private static final int PAPER_SEEDS = 3;

  public LoopSuite() {}

  @Override
  public String name() {
    return "loops";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    bench.header(
        "Case",
        "Plan",
        "Method",
        "Status",
        "Arrival time",
        "Cost",
        "Found (s)",
        "Ended (s)",
        "Judge");
    for (String plan : List.of("Quickest", "Balanced", "Cheapest")) {
      Path example = Bench.example("loops.tplan");
      measure(bench, "example", example, plan, "exact", 10);
      measure(bench, "example", example, plan, "search", 2);
      measure(bench, "example", example, plan, "psaco", 5);
    }
    for (int types : List.of(17, 4)) {
      for (int factor : List.of(1, 10)) {
        for (int seed = 1; seed <= PAPER_SEEDS; seed++) {
          String name = "paper-t" + types + "-w" + factor + "-s" + seed;
          measure(
              bench,
              name,
              write(bench, name, LoopCases.paper(seed, types, factor)),
              "Balanced",
              "exact",
              30);
        }
      }
    }
    Path town = write(bench, "town", LoopCases.town(1));
    for (String plan : List.of("Cheapest", "Quickest")) {
      measure(bench, "town", town, plan, "search", 30);
      measure(bench, "town", town, plan, "psaco", 30);
    }
  }

  private static Path write(Bench bench, String name, String text) throws IOException {
    return Files.writeString(bench.work().resolve("loops-" + name + ".tplan"), text);
  }

  private static void measure(
      Bench bench, String name, Path file, String plan, String method, int seconds)
      throws IOException, InterruptedException {
    if (!bench.wants(name + " " + plan + " " + method)) {
      return;
    }
    Solved solved = bench.solve(file, plan, "--method", method, "--time", seconds + "s");
    boolean found = Double.isFinite(solved.objective());
    bench.row(
        name,
        plan,
        method,
        solved.status(),
        found ? solved.metric("arrival_time") : "",
        found ? solved.metric("cost") : "",
        found ? solved.secondsTo(solved.objective() + 1e-6 * Math.max(1, solved.objective())) : "",
        solved.seconds(),
        found ? solved.verdict() : "no plan");
  }
}
