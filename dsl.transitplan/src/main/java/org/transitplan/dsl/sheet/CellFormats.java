package org.transitplan.dsl.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.transitplan.dsl.text.Limits;

/** Turns a workbook's cell into the text that means the same: 0.3125 shown as a time is 7:30:00. */
final class CellFormats {
  private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 22, 45, 46, 47);
  private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);
  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^]]*]");
  private static final MathContext EXCEL_PRECISION = new MathContext(15);
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int MOST_DAYS = 2_000_000;

  private CellFormats() {}

  static String text(Cell cell) {
    Object value = cell.getValue();
    if (!(value instanceof BigDecimal number)) {
      return value == null ? "" : value.toString();
    }
    if (Math.abs(number.scale()) > Limits.DIGITS) {
      return number.toString();
    }
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        id == 0
            ? ""
            : LITERALS
                .matcher(
                    requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
                .replaceAll("");
    double days = number.doubleValue();
    if (days >= 0 && days < MOST_DAYS) {
      if (TIME_FORMATS.contains(id) || format.contains(":")) {
        boolean dated = id == 22 || format.contains("y") || days > 10_000;
        long seconds = Math.round((dated ? days % 1 : days) * 86_400);
        return String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      }
      // Excel turns a typed range such as 5-10 into a date, whose serial number must not be used.
      if (DATE_FORMATS.contains(id) || format.contains("yy") || format.contains("mmm")) {
        return DAY_ZERO.plusDays((long) days).toString();
      }
    }
    if (PERCENT_FORMATS.contains(id) || format.contains("%")) {
      return plain(number.movePointRight(2)) + "%";
    }
    String digits = plain(number);
    boolean padded =
        format.startsWith("00") && format.chars().allMatch(letter -> letter == '0') && days >= 0;
    return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
  }

  private static String plain(BigDecimal number) {
    return number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
  }
}
