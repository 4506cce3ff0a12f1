package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theExampleGivesTheOutputShown(@TempDir Path folder) throws IOException {
    Matcher example =
        Pattern.compile("```tplan\n(.*?)```.*?```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Tplan.HOME.resolve("README.md")));
    assertThat(example.find()).isTrue();
    String printed =
        Tplan.run("solve", Files.writeString(folder.resolve("town.tplan"), example.group(1))).out();
    assertThat(withoutSeconds(printed)).startsWith(withoutSeconds(example.group(2)));
  }

  private static String withoutSeconds(String text) {
    return text.replaceFirst("[\\d.]+ s\\)", "");
  }

  @Test
  void everyLinkInTheDocsLeadsSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(Tplan.HOME.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Tplan.HOME.resolve("README.md")), docs.filter(Files::isRegularFile))
              .toList()) {
        Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)")
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link ->
                    assertThat(page.resolveSibling(link.group(1)))
                        .as("a link in %s", page.getFileName())
                        .exists());
      }
    }
  }
}
