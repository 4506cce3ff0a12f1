package org.transitplan.solvers.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns users' names into names of files that are safe on every system. Internal. */
public final class FileNames {
  private static final int LONGEST = 60;
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_-]");
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d|-.*|");

  private FileNames() {}

  /** A name for each, no two alike even where case is ignored. */
  public static List<String> distinct(List<String> names) {
    Set<String> taken = new HashSet<>();
    List<String> all = new ArrayList<>();
    for (String name : names) {
      String stem = safe(name);
      String file = stem;
      for (int i = 2; !taken.add(file.toLowerCase(Locale.ROOT)); i++) {
        file = stem + "-" + i;
      }
      all.add(file);
    }
    return all;
  }

  private static String safe(String name) {
    int end = name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length())));
    String stem = UNSAFE.matcher(name.substring(0, end)).replaceAll("_");
    return DEVICE.matcher(stem).matches() ? "_" + stem : stem;
  }
}
