package org.transitplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release saved must keep working. These files are never edited; a new format adds a folder.
 */
class ReleasedFilesTest {
  static Stream<Path> plans() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
      return files.filter(file -> file.toString().endsWith(".tplan")).sorted().toList().stream();
    }
  }

  private static Path beside(Path plan, String ending) {
    return plan.resolveSibling(plan.getFileName().toString().replace(".tplan", ending));
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aResultStillKeepsItsPlansRulesAndObjective(Path plan) {
    Tplan verified = Tplan.run("verify", plan, beside(plan, ".json"));
    assertThat(verified.exit()).as(verified.out() + verified.err()).isZero();
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aGeneratedProgramStillCompiles(Path plan, @TempDir Path folder) throws IOException {
    Path source = Files.copy(beside(plan, ".java.txt"), folder.resolve("Main.java"));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(exit).as(messages.toString(UTF_8)).isZero();
  }
}
