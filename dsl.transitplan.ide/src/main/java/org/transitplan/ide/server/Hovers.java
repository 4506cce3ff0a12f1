package org.transitplan.ide.server;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.transitplan.ide.answer.Explanation;

/** An explanation as Markdown, in which a user's names stay plain text. */
final class Hovers {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>#|~&!$]|^[-+]|(?<=^\\d{1,9})[.)](?= )");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Hovers() {}

  static Hover of(Explanation explanation, Text text) {
    StringBuilder markdown = new StringBuilder("**" + escaped(explanation.title()) + "**");
    if (!explanation.lines().isEmpty()) {
      markdown.append(
          explanation.lines().stream()
              .map(Hovers::escaped)
              .collect(Collectors.joining("  \n", "\n\n", "")));
    }
    if (!explanation.example().isEmpty()) {
      int longest =
          BACKTICKS
              .matcher(explanation.example())
              .results()
              .mapToInt(run -> run.group().length())
              .max()
              .orElse(0);
      String fence = "`".repeat(Math.max(3, longest + 1));
      markdown.append("\n\n" + fence + "tplan\n" + explanation.example() + "\n" + fence);
    }
    return new Hover(
        new MarkupContent(MarkupKind.MARKDOWN, markdown.toString()),
        text.range(explanation.span()));
  }

  private static String escaped(String text) {
    return MARKUP.matcher(text.replaceAll("\\R", " ")).replaceAll("\\\\$0");
  }
}
