package org.transitplan.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.transitplan.dsl.syntax.Token;

/** Whatever is done to a file, checking it ends in messages that a planner can read. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 120);
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "0.5",
          "99999999999",
          "1000000",
          "\"\"",
          "{",
          "}",
          "\"",
          "/*",
          "\u0001",
          "۵",
          "at least",
          "at most",
          "..",
          "%",
          "h",
          "25:61");
  private static final Pattern RAW =
      Pattern.compile("viable|mismatched|extraneous|RULE_|EOF|Exception|\\bnull\\b|NaN|org\\.");

  @ParameterizedTest
  @Timeout(300)
  @ValueSource(strings = {"railway", "school", "district22", "transfers", "loops"})
  void noMutantThrowsOrShowsParserText(String name) {
    String example = Plans.example(name + ".tplan");
    SplittableRandom random = new SplittableRandom(name.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      String mutant = mutated(random.nextBoolean() ? example : mutated(example, random), random);
      assertThat(mutant)
          .satisfies(text -> assertThat(Plans.findings(text)).noneMatch(RAW.asPredicate()));
    }
  }

  @Test
  void noMutantTableThrows(@TempDir Path folder) throws IOException {
    String plan = Plans.example("district22.tplan");
    byte[] table = Plans.example("district22-demand.csv").getBytes(UTF_8);
    byte[] odd = ",;\t\n\r\"-.e:% \u0000é".getBytes(StandardCharsets.ISO_8859_1);
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] mutant =
          Arrays.copyOf(
              table, random.nextInt(4) == 0 ? random.nextInt(1, table.length) : table.length);
      for (int i = random.nextInt(4); i >= 0; i--) {
        mutant[random.nextInt(random.nextBoolean() ? mutant.length : Math.min(60, mutant.length))] =
            odd[random.nextInt(odd.length)];
      }
      Files.write(folder.resolve("district22-demand.csv"), mutant);
      assertThat(Plans.findings(Plans.analyse(folder, plan))).noneMatch(RAW.asPredicate());
    }
  }

  /** Half the changes go to the plans at the end, where most of the variety is. */
  private static String mutated(String text, SplittableRandom random) {
    List<Token> tokens = Token.allOf(text);
    Token token =
        tokens.get(
            random.nextInt(
                random.nextBoolean() ? 0 : Math.max(0, tokens.size() - 90), tokens.size()));
    List<Token> alike = tokens.stream().filter(other -> other.is(token.type())).toList();
    int lineStart = text.lastIndexOf('\n', token.offset() - 1) + 1;
    int lineEnd = Math.max(token.end(), text.indexOf('\n', token.offset()));
    String before = text.substring(0, token.offset());
    String after = text.substring(token.end());
    return switch (random.nextInt(8)) {
      case 0 -> before + after;
      case 1 ->
          before + tokens.get(random.nextInt(tokens.size())).text() + " " + token.text() + after;
      case 2, 3 ->
          before + ODD.get(random.nextInt(token.is(Token.DIGITS) ? 5 : ODD.size())) + after;
      case 4 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 5 -> text.substring(0, lineEnd) + "\n" + text.substring(lineStart);
      case 6 ->
          random.nextInt(4) == 0
              ? before
              : before + token.text().substring(token.text().length() / 2) + after;
      default -> before + alike.get(random.nextInt(alike.size())).text() + after;
    };
  }
}
