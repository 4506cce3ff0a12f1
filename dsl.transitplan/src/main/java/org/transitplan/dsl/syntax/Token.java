package org.transitplan.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.transitplan.dsl.parser.antlr.internal.InternalTransitPlanLexer;

/**
 * A word or a sign of a file.
 *
 * @param type a keyword's own text, else one of the constants
 */
public record Token(String type, String text, int offset) {
  public static final String ID = "ID";
  public static final String DIGITS = "DIGITS";
  public static final String STRING = "STRING";
  public static final String COMMENT = "COMMENT";
  public static final String OTHER = "OTHER";
  public static final String END = "END";

  /** All that is not white space, and a last token for the end. */
  public static List<Token> allOf(String text) {
    List<Token> tokens = new ArrayList<>();
    InternalTransitPlanLexer lexer = new InternalTransitPlanLexer(new ANTLRStringStream(text));
    for (var token = lexer.nextToken();
        token.getType() != CommonToken.EOF;
        token = lexer.nextToken()) {
      String type =
          switch (token.getType()) {
            case InternalTransitPlanLexer.RULE_ID -> ID;
            case InternalTransitPlanLexer.RULE_DIGITS -> DIGITS;
            case InternalTransitPlanLexer.RULE_STRING -> STRING;
            case InternalTransitPlanLexer.RULE_ML_COMMENT,
                InternalTransitPlanLexer.RULE_SL_COMMENT ->
                COMMENT;
            case InternalTransitPlanLexer.RULE_OTHER, CommonToken.INVALID_TOKEN_TYPE -> OTHER;
            default -> token.getText();
          };
      if (token.getType() != InternalTransitPlanLexer.RULE_WS) {
        tokens.add(new Token(type, token.getText(), ((CommonToken) token).getStartIndex()));
      }
    }
    tokens.add(new Token(END, "", text.length()));
    return tokens;
  }

  public int end() {
    return offset + text.length();
  }

  public boolean is(String other) {
    return type.equals(other);
  }

  /** Whether it is a word, be that a keyword or not. */
  public boolean isWord() {
    return is(ID) || (is(text) && Character.isLetter(text.charAt(0)));
  }
}
