package org.transitplan.dsl.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** When two spellings are one name. */
public final class Names {
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u061C\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF]");
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\\u00A0\\u2000-\\u200A\\u202F\\u205F\\u3000]");
  private static final Pattern BARE =
      Pattern.compile(
          "[0-9]+|[A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u052F\\u0620-\\u065F\\u066E-\\u06D3]"
              + "[\\w\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u052F\\u0620-\\u0669\\u066E-\\u06D3\\u06F0-\\u06F9\\u200C]*");

  private Names() {}

  /** The text as its writer saw it: no direction marks, plain spaces, and no padding. */
  public static String clean(String text) {
    if (ascii(text)) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(
        ODD_SPACE.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** What names are compared by: NFC, with one yeh, one kaf and one set of digits. */
  public static String key(String name) {
    if (ascii(name)) {
      return name;
    }
    return westernDigits(clean(name))
        .replace('\u064A', '\u06CC')
        .replace('\u0649', '\u06CC')
        .replace('\u0643', '\u06A9');
  }

  /** The text with Persian and Arabic digits as 0 to 9. */
  public static String westernDigits(String text) {
    if (ascii(text)) {
      return text;
    }
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Character.isDigit(letters[i])) {
        letters[i] = Character.forDigit(Character.digit(letters[i], 10), 10);
      }
    }
    return new String(letters);
  }

  /** The name as it is written in a file: in quotes, unless it is plainly a word or a number. */
  public static String written(String name) {
    return BARE.matcher(name).matches() ? name : quoted(name);
  }

  public static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", " ") + '"';
  }

  /** Undoes {@link #quoted}. Any other backslash stays, as in a Windows path. */
  public static String unquoted(String token) {
    if (token.length() < 2 || token.charAt(0) != '"') {
      return token;
    }
    String inner = token.substring(1, token.length() - 1);
    return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\([\\\\\"])", "$1");
  }

  private static boolean ascii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
