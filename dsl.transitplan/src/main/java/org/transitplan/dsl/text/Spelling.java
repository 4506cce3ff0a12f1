package org.transitplan.dsl.text;

import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The closest candidate, or null if none is close enough to be worth a mention. */
  public static @Nullable String closest(String typed, Iterable<String> candidates) {
    String word = fold(typed);
    int allowed = Math.min(3, (word.length() + 1) / 3);
    LevenshteinDistance measure = new LevenshteinDistance(allowed);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String other = fold(candidate);
      int distance = swapsTwoLetters(word, other) ? 1 : measure.apply(word, other);
      if (distance >= 0 && distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return best;
  }

  /** Such as {@code ; did you mean "Central"?}, or else {@code otherwise}. */
  public static String hint(@Nullable String suggestion, String otherwise) {
    return suggestion == null ? otherwise : "; did you mean \"" + suggestion + "\"?";
  }

  private static boolean swapsTwoLetters(String one, String other) {
    if (one.length() != other.length() || one.length() < 3) {
      return false;
    }
    for (int i = 0; i + 1 < one.length(); i++) {
      if (one.charAt(i) != other.charAt(i)) {
        return one.charAt(i) == other.charAt(i + 1)
            && one.charAt(i + 1) == other.charAt(i)
            && one.regionMatches(i + 2, other, i + 2, one.length() - i - 2);
      }
    }
    return false;
  }

  /** A spreadsheet drops the zeros of 007, so they count for nothing here. */
  private static String fold(String word) {
    String key = Names.key(word).toLowerCase(Locale.ROOT);
    int start = 0;
    while (start + 1 < key.length() && key.charAt(start) == '0') {
      start++;
    }
    return key.substring(start);
  }
}
