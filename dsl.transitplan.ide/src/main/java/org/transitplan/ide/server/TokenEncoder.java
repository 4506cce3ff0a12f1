package org.transitplan.ide.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.transitplan.ide.answer.Highlight;
import org.transitplan.ide.answer.Sort;

/**
 * Highlights as semantic tokens. They take the standard types, which every theme has colours for.
 */
final class TokenEncoder {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Sort.values()).map(TokenEncoder::type).distinct().toList(),
          List.of(SemanticTokenModifiers.Declaration));

  private TokenEncoder() {}

  static SemanticTokens encode(List<Highlight> highlights, Text text) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : highlights) {
      int type = LEGEND.getTokenTypes().indexOf(type(highlight.sort()));
      // A token may not run over lines, so a long comment is sent line by line.
      int start = highlight.span().offset();
      for (int end = start; end <= highlight.span().end(); end++) {
        if (end < highlight.span().end() && !text.endsLine(end)) {
          continue;
        }
        if (end > start) {
          Position at = text.position(start);
          int lines = at.getLine() - last.getLine();
          int column = at.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
          data.addAll(List.of(lines, column, end - start, type, highlight.declares() ? 1 : 0));
          last = at;
        }
        start = end + 1;
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Sort sort) {
    return switch (sort) {
      case KEYWORD, SETTING, SNIPPET -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case TEXT, FILE -> SemanticTokenTypes.String;
      case NUMBER, UNIT -> SemanticTokenTypes.Number;
      case BLOCK -> SemanticTokenTypes.Namespace;
      case PLAN, SWEEP -> SemanticTokenTypes.Function;
      case VALUE -> SemanticTokenTypes.EnumMember;
      case PLACE -> SemanticTokenTypes.Variable;
      case LINE -> SemanticTokenTypes.Class;
      case VEHICLE -> SemanticTokenTypes.Struct;
      case PUPIL -> SemanticTokenTypes.Parameter;
    };
  }
}
