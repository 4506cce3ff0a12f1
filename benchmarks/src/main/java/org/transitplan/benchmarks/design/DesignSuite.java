package org.transitplan.benchmarks.design;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.transitplan.benchmarks.Bench;
import org.transitplan.benchmarks.Solved;
import org.transitplan.benchmarks.Suite;
import org.transitplan.solvers.model.Words;

/** Network design against the published records, at scale, and scorer against scorer. */
@AutoService(Suite.class)
public final class DesignSuite implements Suite {
  private record Best(String city, double tripTime, double routeTime, String time) {}

  /** The best figures claimed anywhere; docs/benchmarks.md has their sources. */
  private static final List<Best> RECORDS =
      List.of(
          new Best("mandl", 10.18, 63, "10s"),
          new Best("mumford0", 13.80, 94, "60s"),
          new Best("mumford1", 21.21, 408, "60s"),
          new Best("mumford3", 26.74, 1746, "60s"));

  public DesignSuite() {}

  @Override
  public String name() {
    return "design";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path data = bench.data().resolve("network-design");
    bench.header(
        "Case",
        "Objective",
        "Record",
        "Reached after (s)",
        "Status",
        "Seconds",
        "Peak (MB)",
        "Judge");
    for (Best best : RECORDS) {
      Path file = data.resolve(best.city() + ".tplan");
      solve(
          bench,
          best.city() + " trip time",
          file,
          "Passengers",
          best.tripTime(),
          "--time",
          best.time());
      solve(
          bench, best.city() + " route time", file, "Operator", best.routeTime(), "--time", "10s");
    }
    for (String plan : List.of("FromCandidates", "FromScratch")) {
      for (String method : List.of("search", "genetic")) {
        solve(
            bench,
            "district22 " + plan + " " + method,
            Bench.example("district22.tplan"),
            plan,
            Double.NaN,
            "--method",
            method);
      }
    }
    if (bench.wants("mumford3 total cost")) {
      solve(
          bench,
          "mumford3 total cost",
          Cities.withTotalCost(data, "mumford3", bench.work()),
          "Cost",
          Double.NaN,
          "--time",
          "60s");
    }
    if (bench.wants("city of 1000")) {
      solve(
          bench,
          "city of 1000",
          Cities.generated(bench.work()),
          "Passengers",
          Double.NaN,
          "--time",
          "60s");
    }
    if (bench.wants("scorers")) {
      scorers(bench, data.resolve("mumford3.tplan"));
    }
  }

  private static void solve(
      Bench bench, String name, Path file, String plan, double record, String... flags)
      throws IOException, InterruptedException {
    if (bench.wants(name)) {
      Solved solved = bench.solve(file, plan, flags);
      // Records are quoted to two decimals.
      double reached = solved.secondsTo(record + 0.005);
      bench.row(
          name,
          Words.fixed(solved.objective(), 3),
          Double.isNaN(record) ? "" : record,
          Double.isNaN(reached) ? "" : reached,
          solved.status(),
          solved.seconds(),
          Math.round(solved.process().peakMegabytes()),
          solved.verdict());
    }
  }

  private static void scorers(Bench bench, Path file) throws IOException {
    Collection<RunResult> results;
    try {
      results =
          new Runner(
                  new OptionsBuilder()
                      .include(ScorerBenchmark.class.getName())
                      .param("file", file.toString())
                      .shouldFailOnError(true)
                      .output(bench.work().resolve("design-jmh.log").toString())
                      .build())
              .run();
    } catch (RunnerException e) {
      throw new IOException("JMH failed; see design-jmh.log in " + bench.work(), e);
    }
    Map<String, Map<String, Double>> rates = new TreeMap<>();
    for (RunResult result : results) {
      rates
          .computeIfAbsent(result.getParams().getParam("data"), data -> new HashMap<>())
          .put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    bench.header("Data", "Plain (moves/s)", "Exact", "Times plain", "Estimate", "Times plain");
    rates.forEach(
        (data, rate) -> {
          double plain = requireNonNull(rate.get("plain"));
          double exact = requireNonNull(rate.get("exact"));
          double estimate = requireNonNull(rate.get("estimate"));
          bench.row(
              data,
              Math.round(plain),
              Math.round(exact),
              Math.round(exact / plain),
              Math.round(estimate),
              Math.round(estimate / plain));
        });
  }
}
