package org.transitplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.plan.Lowering;
import org.transitplan.dsl.plan.Lowerings;
import org.transitplan.dsl.plan.Setting;
import org.transitplan.dsl.reading.Schemas;

/** Keeps the docs true: every snippet is checked, and every setting and column is listed. */
class DocsTest {
  private static final Pattern SNIPPET = Pattern.compile("```tplan\\R(.*?)```", Pattern.DOTALL);
  private static final List<String> FRAMES =
      List.of(
          "",
          "plan P: timetable",
          "network N",
          "fleet F",
          "demand D on N per 1 h",
          "lines L on N",
          "transfers T on N",
          "roster R on N",
          "counts C on N");

  /** What a part of a file cannot help. */
  private static final Set<Code> OUT_OF_CONTEXT =
      Set.of(Code.UNKNOWN_BLOCK, Code.UNKNOWN_PLAN, Code.UNKNOWN_VALUE, Code.UNREADABLE_FILE);

  static Stream<Arguments> snippets() throws IOException {
    List<Arguments> snippets = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("../README.md")), docs)
              .filter(file -> file.toString().endsWith(".md"))
              .sorted()
              .toList()) {
        SNIPPET
            .matcher(Files.readString(page))
            .results()
            .forEach(match -> snippets.add(Arguments.of(page.getFileName(), match.group(1))));
      }
    }
    return snippets.stream();
  }

  private static boolean parses(String text) {
    return Frontend.syntaxErrors(Frontend.parse(Path.of("snippet.tplan"), text).resource())
        .isEmpty();
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("snippets")
  void aSnippetIsValid(Path page, String snippet) {
    String frame =
        FRAMES.stream()
            .filter(each -> parses(each.isEmpty() ? snippet : each + " {\n" + snippet + "}"))
            .findFirst()
            .orElse("");
    if (frame.isEmpty()) {
      boolean whole = snippet.matches("(?ms).*^network .*^plan .*") && !snippet.contains("from \"");
      assertThat(Plans.analyse(snippet).findings())
          .as("%s:%n%s", page, snippet)
          .filteredOn(
              message -> whole || !(message.warning() || OUT_OF_CONTEXT.contains(message.code())))
          .map(Message::text)
          .isEmpty();
    }
  }

  @Test
  void theReferenceHasEverySettingAndEachExampleParses() throws IOException {
    String reference = Files.readString(Path.of("../docs/language.md"));
    for (Lowering<?> lowering : Lowerings.all()) {
      for (Setting setting : lowering.settings()) {
        assertThat(reference).contains("`" + setting.key());
        assertThat(parses("plan P: " + lowering.words() + " { " + setting.example() + " }"))
            .as(setting.example())
            .isTrue();
      }
    }
  }

  @Test
  void theTablesPageHasEveryColumn() throws IOException {
    String page = Files.readString(Path.of("../docs/tables.md"));
    Stream.of(
            Schemas.STOPS,
            Schemas.SCHOOLS,
            Schemas.LINKS,
            Schemas.DEMAND,
            Schemas.VEHICLES,
            Schemas.LINES,
            Schemas.TRANSFERS,
            Schemas.PUPILS,
            Schemas.COUNTS)
        .flatMap(schema -> schema.columns().stream())
        .forEach(column -> assertThat(page).contains(column.title() + "`"));
  }
}
