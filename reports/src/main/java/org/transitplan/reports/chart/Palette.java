package org.transitplan.reports.chart;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Okabe and Ito's colours for colour-blind readers, less their yellow, which is faint on white. */
public final class Palette {
  public static final String BLUE = "#0072b2";
  public static final String VERMILION = "#d55e00";
  public static final String GREEN = "#009e73";
  public static final String PINK = "#cc79a7";
  public static final String ORANGE = "#e69f00";
  public static final String SKY = "#56b4e9";
  public static final String BLACK = "#30343b";

  /** Two of Paul Tol's muted colours, for what must not be taken for a route. */
  public static final String INDIGO = "#332288";

  public static final String TEAL = "#44aa99";

  /** For what is only there to compare with. */
  public static final String PALE = "#d5dbe3";

  private static final List<String> COLOURS =
      List.of(BLUE, VERMILION, GREEN, PINK, ORANGE, SKY, BLACK);
  private static final List<String> PATTERNS = List.of("", "dashed", "dotted");

  private static final Map<String, String> NAMED =
      Map.of(
          "blue", BLUE, "red", VERMILION, "green", GREEN, "pink", PINK, "purple", PINK, "orange",
          ORANGE, "yellow", ORANGE, "gold", ORANGE, "black", BLACK);

  private Palette() {}

  /** An index for each name, no two alike. A line that is named after a colour gets that colour. */
  public static List<Integer> indices(List<String> names) {
    Map<Integer, Integer> chosen = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String colour =
          NAMED.get(names.get(i).toLowerCase(Locale.ROOT).replaceFirst("[ _]?line$", ""));
      if (colour != null && !chosen.containsValue(COLOURS.indexOf(colour))) {
        chosen.put(i, COLOURS.indexOf(colour));
      }
    }
    Iterator<Integer> free =
        IntStream.range(0, names.size())
            .filter(index -> !chosen.containsValue(index))
            .boxed()
            .toList()
            .iterator();
    return IntStream.range(0, names.size())
        .mapToObj(i -> chosen.containsKey(i) ? chosen.get(i) : free.next())
        .toList();
  }

  public static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  /** The class that tells apart lines of one colour; none where patterns too would repeat. */
  public static String pattern(int index, int count) {
    return count > COLOURS.size() * PATTERNS.size() ? "" : PATTERNS.get(index / COLOURS.size());
  }

  /** Whether words on a colour are easier to read in black than in white. */
  public static boolean light(String colour) {
    return List.of(PINK, ORANGE, SKY, TEAL).contains(colour);
  }
}
