package org.transitplan.dsl.generator;

import java.util.Locale;

/** Writes users' text into Java so that it stays text. */
final class JavaText {
  private JavaText() {}

  static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '"' || letter == '\\') {
        out.append('\\').append(letter);
      } else if (letter < ' ') {
        // Java decodes a Unicode escape before it looks for the end of the line.
        out.append(String.format(Locale.ROOT, "\\%03o", (int) letter));
      } else if (letter > '~' && !Character.isLetterOrDigit(letter)) {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
      } else {
        out.append(letter);
      }
    }
    return out.append('"').toString();
  }

  static String literal(double number) {
    if (Double.isFinite(number)) {
      return Double.toString(number);
    }
    return Double.isNaN(number)
        ? "Double.NaN"
        : number > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
  }
}
