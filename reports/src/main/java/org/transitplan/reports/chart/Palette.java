package org.transitplan.reports.chart;

import java.util.List;

/** Okabe and Ito's colours for colour-blind readers, less their yellow, which is faint on white. */
public final class Palette {
  public static final String BLUE = "#0072b2";
  public static final String VERMILION = "#d55e00";
  public static final String GREEN = "#009e73";
  public static final String PINK = "#cc79a7";
  public static final String ORANGE = "#e69f00";
  public static final String SKY = "#56b4e9";
  public static final String BLACK = "#30343b";

  /** For what is only there to compare with. */
  public static final String PALE = "#d5dbe3";

  private static final List<String> COLOURS =
      List.of(BLUE, VERMILION, GREEN, PINK, ORANGE, SKY, BLACK);
  private static final List<String> PATTERNS = List.of("", "dashed", "dotted");

  private Palette() {}

  public static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** The class that tells apart lines of one colour; none where patterns too would repeat. */
  public static String pattern(int index, int count) {
    return count > COLOURS.size() * PATTERNS.size() ? "" : PATTERNS.get(index / COLOURS.size());
  }

  /** Whether words on a colour are easier to read in black than in white. */
  public static boolean light(String colour) {
    return List.of(PINK, ORANGE, SKY).contains(colour);
  }
}
