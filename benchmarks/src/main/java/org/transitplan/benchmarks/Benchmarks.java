package org.transitplan.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = "Measures TransitPlan and prints tables in Markdown.")
public final class Benchmarks implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description = "The folder of public data; docs/benchmarks.md lists what it holds.")
  private Path data;

  @Parameters(
      index = "1..*",
      paramLabel = "SUITE",
      description = "The suites to run; all by default.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only the cases whose names contain a match.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--judge",
      paramLabel = "PROGRAM",
      description = "An independent checker, run as PROGRAM FILE.tplan RESULT.json.")
  private @Nullable Path judge;

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Where generated cases and results are kept.")
  private Path work = Bench.HOME.resolve("benchmarks/target/work");

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmarks()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, Suite> suites = new TreeMap<>();
    ServiceLoader.load(Suite.class).forEach(suite -> suites.put(suite.name(), suite));
    if (!Files.isDirectory(data) || !suites.keySet().containsAll(names)) {
      System.err.println(
          "Give the data folder, then any of the suites " + Words.list(suites.keySet()) + ".");
      return 2;
    }
    Bench bench =
        new Bench(
            data.toAbsolutePath(), Files.createDirectories(work).toAbsolutePath(), only, judge);
    for (String name : names.isEmpty() ? suites.keySet() : names) {
      System.out.println("\n## " + name);
      requireNonNull(suites.get(name)).run(bench);
    }
    return 0;
  }
}
