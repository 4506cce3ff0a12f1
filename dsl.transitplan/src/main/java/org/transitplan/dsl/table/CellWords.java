package org.transitplan.dsl.table;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.quantity.Bounds;
import org.transitplan.solvers.model.Gender;

/** The words that people put in cells. */
final class CellWords {
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "\u2013", "\u2014", "na", "n/a", "null", "none");
  private static final Set<String> GIRLS =
      words("f g girl girls female w woman دختر دخترانه مونث مؤنث زن");
  private static final Set<String> BOYS = words("m b boy boys male man پسر پسرانه مذکر مرد");
  private static final Set<String> EITHER =
      words("any both mixed coed all x other unknown pupils مختلط");
  private static final Set<String> YES =
      words("y yes true 1 x door d2d doortodoor wheelchair بله بلی آری دارد");
  private static final Set<String> NO = words("n no false 0 corner stop خیر نه ندارد");
  private static final Set<String> TOTAL =
      words("total totals sum grandtotal overall all جمع مجموع جمعکل کل");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:1(?:899|900)-\\d\\d-\\d\\d[ t])?(\\d{1,4})(?::(\\d+))?(?::(\\d+)(?:\\.0+)?)? ?(am|pm|a\\.m\\.|p\\.m\\.|ق\\.?ظ|ب\\.?ظ)?");

  private CellWords() {}

  private static Set<String> words(String list) {
    return Arrays.stream(list.split(" ", -1))
        .map(Heading::fold)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Whether a cell that should hold a value says that there is none. */
  static boolean isNothing(String cell) {
    return cell.length() <= 4
        && !Numbers.isShortWholeNumber(cell)
        && NOTHING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isTotal(String cell) {
    return TOTAL.contains(Heading.fold(cell)) || cell.toLowerCase(Locale.ROOT).startsWith("total:");
  }

  static Gender gender(String cell) throws Refusal {
    String word = Heading.fold(cell);
    if (GIRLS.contains(word) || BOYS.contains(word)) {
      return GIRLS.contains(word) ? Gender.GIRLS : Gender.BOYS;
    }
    if (isNothing(cell) || EITHER.contains(word)) {
      return Gender.ANY;
    }
    throw new Refusal(
        Code.BAD_CELL,
        "\"" + cell + "\" is not a gender; write girl or boy, F or M, or leave it empty");
  }

  static boolean yes(String cell) throws Refusal {
    String word = Heading.fold(cell);
    if (YES.contains(word) || cell.equals("\u2713")) {
      return true;
    }
    if (isNothing(cell) || NO.contains(word)) {
      return false;
    }
    throw new Refusal(
        Code.BAD_CELL,
        "\"" + cell + "\" is neither yes nor no; write one of those, or leave it empty");
  }

  /** Minutes after midnight, or null if the cell is not written as a time. */
  static @Nullable Double clock(String cell) throws Refusal {
    Matcher time = CLOCK.matcher(cell.toLowerCase(Locale.ROOT));
    if (!time.matches() || (time.group(2) == null && time.group(4) == null)) {
      return null;
    }
    double minutes =
        Bounds.clock(
            time.group(1),
            requireNonNullElse(time.group(2), "00"),
            requireNonNullElse(time.group(3), "00"));
    String half = time.group(4);
    if (half == null) {
      return minutes;
    }
    if (minutes >= 13 * 60) {
      throw new Refusal(
          Code.BAD_CELL,
          "\"" + cell + "\" mixes two ways of telling the time; write one like 13:30 or 1:30 PM");
    }
    return minutes % 720 + (half.startsWith("p") || half.startsWith("ب") ? 720 : 0);
  }
}
