package org.transitplan.dsl.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.fields.ClauseFields;
import org.transitplan.dsl.files.InputFiles;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Nodes;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.sheet.Row;
import org.transitplan.dsl.sheet.Sheet;
import org.transitplan.dsl.sheet.TextSheets;
import org.transitplan.dsl.sheet.Workbooks;
import org.transitplan.dsl.text.Decoded;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.text.SourceText;
import org.transitplan.dsl.text.Spelling;
import org.transitplan.dsl.tplan.TableSource;
import org.transitplan.dsl.tplan.TplanPackage;

/** Opens the table that a statement names. */
public final class Tables {
  private final Reporter reporter;
  private final Set<Path> files = new LinkedHashSet<>();

  public Tables(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Every file that was asked for, whether or not it could be read. */
  public Set<Path> files() {
    return Collections.unmodifiableSet(files);
  }

  /** The table, or null once it is reported why there is none. */
  public @Nullable Table open(
      TableSource source, ClauseFields clauses, Schema schema, Predicate<String> isPlace) {
    Origin statement = Origin.of(source, TplanPackage.Literals.TABLE_SOURCE__PATH);
    try {
      Path file = InputFiles.beside(Nodes.fileOf(source.eResource()), source.getPath());
      files.add(file);
      TableOptions options = new TableOptions(clauses, schema);
      HeaderFinder finder = new HeaderFinder(schema, options, isPlace, statement);
      byte[] bytes = InputFiles.bytes(file, Limits.TABLE_FILE_BYTES);
      Header header;
      Sheet sheet;
      if (Workbooks.isWorkbook(bytes)) {
        header = finder.find(file, Workbooks.read(file, bytes, options.sheet()));
        sheet = header.sheet;
      } else {
        String text = decode(file, bytes, options, statement);
        header = finder.find(file, TextSheets.heads(file, text));
        sheet = TextSheets.whole(file, text, header.sheet.separator());
      }
      warnOfMisspeltHeaders(header, schema, statement);
      List<Row> below =
          sheet.rows().subList(sheet.rows().indexOf(header.row) + 1, sheet.rows().size());
      return new Table(header, below, schema, options, isPlace, reporter, statement);
    } catch (Refusal refusal) {
      reporter.report(refusal.at(statement));
      return null;
    }
  }

  private String decode(Path file, byte[] bytes, TableOptions options, Origin statement)
      throws Refusal {
    if (options.sheet() != null) {
      throw new Refusal(
          Code.BAD_TABLE,
          "\""
              + file.getFileName()
              + "\" is a text file and has no sheets; leave out sheet \""
              + options.sheet()
              + "\"");
    }
    Decoded decoded = InputFiles.text(file, bytes, options.encoding());
    if (decoded.doubtfulOffset() >= 0) {
      String name = decoded.charset().name();
      reporter.report(
          Code.GUESSED_ENCODING,
          statement,
          "\""
              + file.getFileName()
              + "\" is not UTF-8 and is read as "
              + name
              + ", which gives \""
              + decoded.doubtfulWord()
              + "\" on line "
              + new SourceText(file, decoded.text()).lineOf(decoded.doubtfulOffset())
              + "; if that is right add encoding \""
              + name
              + "\", and if not name another encoding");
    }
    return decoded.text();
  }

  /** Other columns are none of our business, but one that nearly fits was probably meant to. */
  private void warnOfMisspeltHeaders(Header header, Schema schema, Origin statement) {
    List<String> unfound =
        schema.columns().stream()
            .filter(column -> !header.positions.containsKey(column.key()))
            .flatMap(column -> column.allHeaders().stream())
            .filter(title -> title.length() > 5)
            .toList();
    for (int i = 0; header.list() && i < header.headings.size(); i++) {
      String stem = header.headings.get(i).stem();
      String meant = header.positions.containsValue(i) ? null : Spelling.closest(stem, unfound);
      if (meant != null && Math.abs(meant.length() - stem.length()) < 3) {
        reporter.report(
            Code.IGNORED_INPUT,
            new Cell(header, header.row, i, statement),
            "the column \""
                + header.row.cell(i)
                + "\" is not read; did you mean \""
                + meant
                + "\"?");
      }
    }
  }
}
