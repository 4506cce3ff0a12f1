package org.transitplan.dsl.format;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.resource.Resource;
import org.transitplan.dsl.message.Nodes;
import org.transitplan.dsl.scoping.Imports;
import org.transitplan.dsl.syntax.Token;
import org.transitplan.dsl.text.SourceText;

/** Lays a file out anew. Only white space changes, so comments and meaning cannot be lost. */
public final class Formatter {
  private static final String INDENT = "  ";
  private static final Set<String> NO_SPACE_BEFORE =
      Set.of(",", ":", ")", "%", "\u066A", "..", "/");
  private static final Set<String> NO_SPACE_AFTER = Set.of("(", "..", "/");
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final SourceText source;
  private final Layout layout;
  private final List<Token> tokens;
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();
  private int statementDepth;

  private Formatter(Resource resource) {
    source = Nodes.sourceOf(resource);
    layout = new Layout(Imports.modelOf(resource));
    tokens = Token.allOf(source.text());
    Matcher first = LINE_END.matcher(source.text());
    lineEnd = first.find() ? first.group() : "\n";
  }

  /** The formatted text of a file that has no syntax errors. Its kind of line end stays. */
  public static String format(Resource resource) {
    return new Formatter(resource).write();
  }

  private String write() {
    int coming = 0;
    for (int i = 0; i < tokens.size() - 1; i++) {
      while (coming < i || tokens.get(coming).is(Token.COMMENT)) {
        coming++;
      }
      Token token = tokens.get(i);
      if (i > 0) {
        writeGap(tokens.get(i - 1), token, tokens.get(coming));
      }
      statementDepth = layout.depths.getOrDefault(token.offset(), statementDepth);
      out.append(
          token.is(Token.COMMENT)
              ? LINE_END.matcher(token.text().stripTrailing()).replaceAll(lineEnd)
              : token.text());
    }
    return out.isEmpty() ? "" : out + lineEnd;
  }

  /** {@code coming} is the token itself, or the first after it if it is a comment. */
  private void writeGap(Token previous, Token token, Token coming) {
    int breaks = source.lineOf(token.offset()) - source.lineOf(previous.end());
    Integer depth = coming.is(Token.END) ? Integer.valueOf(0) : layout.depths.get(coming.offset());
    boolean comment = token.is(Token.COMMENT);
    if (breaks == 0 && (comment || depth == null)) {
      out.append(
          " ".repeat(comment ? (token.text().startsWith("//") ? 2 : 1) : spaces(previous, token)));
      return;
    }
    // The empty line goes above the comments that lead up to a declaration.
    boolean apart = layout.apart.remove(coming.offset());
    boolean empty =
        apart || (breaks > 1 && (depth != null || comment) && !previous.is("{") && !token.is("}"));
    out.append(lineEnd.repeat(empty ? 2 : 1));
    if (depth == null) {
      // A statement that its writer broke over lines stays broken.
      out.append(INDENT.repeat(statementDepth + (token.is("}") || token.is("{") ? 0 : 1)));
    } else {
      out.append(INDENT.repeat(comment && coming.is("}") ? 1 : depth));
    }
  }

  private int spaces(Token previous, Token token) {
    Integer special = layout.spaces.get(token.offset());
    if (special != null) {
      return special;
    }
    boolean tight =
        NO_SPACE_BEFORE.contains(token.type()) || NO_SPACE_AFTER.contains(previous.type());
    return tight && !previous.is(Token.COMMENT) ? 0 : 1;
  }
}
