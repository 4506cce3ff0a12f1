package org.transitplan.reports.text;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** How text behaves on a terminal. */
public final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");
  private static final Set<Character.UnicodeScript> WIDE =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.HANGUL);

  private Terminal() {}

  /** The text on one line, with nothing that a terminal would take for a command. */
  public static String safe(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** How many columns the text takes. */
  public static int width(String text) {
    return text.codePoints()
        .map(
            letter -> {
              if (letter < 0x300) {
                return 1;
              }
              int type = Character.getType(letter);
              return type == Character.NON_SPACING_MARK || type == Character.FORMAT
                  ? 0
                  : WIDE.contains(Character.UnicodeScript.of(letter)) ? 2 : 1;
            })
        .sum();
  }
}
