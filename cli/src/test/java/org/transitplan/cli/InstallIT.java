package org.transitplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.transitplan.dsl.text.Names;

/**
 * What needs a process of its own: a current folder, a kill, or a class path without the language.
 */
@Timeout(300)
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class InstallIT {
  private static final String TPLAN = Tplan.HOME.resolve("tplan").toString();

  @TempDir Path folder;

  private Process start(String... command) throws IOException {
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  @Test
  void initWritesAStarterAndReplacesNothing() throws Exception {
    assertThat(start(TPLAN, "init", "loop-service").waitFor()).isZero();
    Path file = folder.resolve("loop-service.tplan");
    assertThat(file).content().contains("plan Balanced: loop service");
    Files.writeString(file, "mine");
    assertThat(start(TPLAN, "init", "loop", "service").waitFor()).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }

  @Test
  void aKilledSweepGoesOnWhereItWas() throws Exception {
    // The third run cannot end before the kill, and is then taken out.
    String text =
        "import "
            + Names.quoted(Tplan.example("district22.tplan").toString())
            + """
        let limit = 1 s
        plan Timed extends FromScratch { solve within limit }
        sweep Effort of Timed { vary limit: 0.5, 0.6, 3600, 0.7 s }
        """;
    Path file = Files.writeString(folder.resolve("study.tplan"), text);
    Process process = start(TPLAN, "sweep", "study.tplan", "--jobs", "1");
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      assertThat(lines.lines().filter(line -> line.contains("2 of 4")).findFirst()).isPresent();
    } finally {
      process.destroyForcibly().waitFor();
    }
    Files.writeString(file, text.replace("3600", "0.8"));
    Tplan resumed = Tplan.run("sweep", file, "--jobs", 1, "--out", folder.resolve("study-study"));
    assertThat(resumed.exit()).isZero();
    assertThat(resumed.err().lines().map(line -> line.endsWith("(done earlier)")))
        .containsExactly(true, true, false, false);
  }

  @Test
  void theLibrarysExampleCompilesAndPrintsWhatItsPageSays() throws Exception {
    Matcher page =
        Pattern.compile("```java\n(.*?)```\n+```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Tplan.HOME.resolve("docs/library.md")));
    assertThat(page.find()).isTrue();
    Files.writeString(folder.resolve("Shuttle.java"), page.group(1));
    Process process =
        start(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            Tplan.HOME + "/cli/target/lib/runtime/*",
            "Shuttle.java");
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo(page.group(2));
  }
}
