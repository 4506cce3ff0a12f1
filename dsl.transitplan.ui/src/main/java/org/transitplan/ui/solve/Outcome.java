package org.transitplan.ui.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a run ended.
 *
 * @param folder what {@code tplan solve --out} wrote
 * @param text its messages and then its tables
 */
record Outcome(int exitCode, boolean stopped, Path folder, String text) {
  /** From the exit codes of the command, which never change. */
  String summary() {
    if (stopped) {
      return report().isPresent()
          ? "stopped; this is the best so far"
          : "stopped before there was a result";
    }
    return switch (exitCode) {
      case 0 -> "solved";
      case 1 ->
          report().isPresent() ? "solved, but not as expected" : "not solved, since it has errors";
      case 3 -> "a plan is impossible, or nothing was found in time";
      default -> "not solved";
    };
  }

  Optional<Path> report() {
    return Optional.of(folder.resolve("report.html")).filter(Files::isRegularFile);
  }

  /** Copies the files into a folder that is made for them, so that nothing is overwritten. */
  Path saveIn(Path parent, String name) throws IOException {
    Path target = parent.resolve(name);
    for (int i = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); i++) {
      target = parent.resolve(name + " " + i);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(folder.relativize(file)));
      }
    }
    return target;
  }
}
