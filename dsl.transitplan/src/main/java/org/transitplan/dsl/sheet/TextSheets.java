package org.transitplan.dsl.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;

/** Reads CSV and its relatives. */
public final class TextSheets {
  /** How far down a header may stand. */
  public static final int HEAD_ROWS = 30;

  private static final String SEPARATORS = ",;\t|\u060C\u061B";
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=([^\"\\r\\n])\"?\\R", Pattern.CASE_INSENSITIVE);

  private TextSheets() {}

  /** The first rows under each separator that the file might use, the likeliest first. */
  public static List<Sheet> heads(Path file, String text) throws Refusal {
    Matcher declared = DECLARED.matcher(text);
    String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
    List<Sheet> heads = new ArrayList<>();
    for (int i = 0; i < separators.length(); i++) {
      if (i == 0 || text.indexOf(separators.charAt(i)) >= 0) {
        heads.add(read(file, text, separators.charAt(i), true));
      }
    }
    return heads;
  }

  public static Sheet whole(Path file, String text, char separator) throws Refusal {
    return read(file, text, separator, false);
  }

  private static Sheet read(Path file, String text, char separator, boolean head) throws Refusal {
    RowCollector rows = new RowCollector(file);
    try {
      scan(
          file,
          text,
          separator,
          (line, cells) -> {
            rows.add(line, cells);
            return !head || rows.rows().size() < HEAD_ROWS;
          });
    } catch (Refusal refusal) {
      // Under a wrong separator, quotes are expected not to add up.
      if (!head || refusal.code() != Code.BAD_TABLE) {
        throw refusal;
      }
    }
    return new Sheet(file, null, separator, rows.rows());
  }

  /** Takes the cells of a row as they are written, and says whether it wants more. */
  public interface Sink {
    boolean accept(long line, List<String> cells) throws Refusal;
  }

  /** Reads row by row, for a table that need not be held. */
  public static void scan(Path file, String text, char separator, Sink sink) throws Refusal {
    boolean declared = DECLARED.matcher(text).lookingAt();
    long line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (CsvRecord record : reader) {
        line = record.getStartingLineNumber();
        if ((!declared || line > 1) && !sink.accept(line, record.getFields())) {
          break;
        }
      }
    } catch (CsvParseException | IOException e) {
      throw new Refusal(
          Code.BAD_TABLE,
          "a quotation mark after row "
              + line
              + " of \""
              + file.getFileName()
              + "\" is never closed, or has text after it; put quotes around whole cells only");
    }
  }
}
