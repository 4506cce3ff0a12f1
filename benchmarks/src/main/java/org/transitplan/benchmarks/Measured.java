package org.transitplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A process that has ended.
 *
 * @param peakMegabytes the most memory that it held; 0 where the system does not tell
 */
public record Measured(int exitCode, double wallSeconds, double peakMegabytes) {
  private static final int POLL_MILLIS = 50;

  /** Runs a command with its standard output going to a file. */
  public static Measured run(List<String> command, Path output)
      throws IOException, InterruptedException {
    return run(new ProcessBuilder(command), output);
  }

  public static Measured run(ProcessBuilder builder, Path output)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        builder
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    double peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakOf(process));
    }
    return new Measured(process.exitValue(), (System.nanoTime() - start) / 1e9, peak);
  }

  private static double peakOf(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
