package org.transitplan.dsl.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.quantity.Unit;
import org.transitplan.dsl.sheet.Row;

/** An open table, whose rows read like written statements. */
public final class Table {
  private final Header header;
  private final Schema schema;
  private final Reporter reporter;
  private final Origin statement;
  private final Predicate<String> isPlace;
  private final List<Row> rows;
  private final Map<String, CellValues> values = new HashMap<>();
  private final Set<String> numeric = new HashSet<>();
  private final Set<String> faultyColumns = new HashSet<>();
  private boolean whole = true;

  Table(
      Header header,
      List<Row> below,
      Schema schema,
      TableOptions options,
      Predicate<String> isPlace,
      Reporter reporter,
      Origin statement)
      throws Refusal {
    this.header = header;
    this.schema = schema;
    this.reporter = reporter;
    this.statement = statement;
    this.isPlace = isPlace;
    schema.columns().stream().filter(Column::numeric).forEach(column -> numeric.add(column.key()));
    Numbers numbers = new Numbers(options.decimalMark(), header.sheet, () -> numericCells(below));
    boolean unitsRow = !below.isEmpty() && header.continuesIn(below.get(0), schema);
    Map<String, Integer> positions =
        header.matrix() ? Map.of(requireNonNull(schema.matrixKey()), 0) : header.positions;
    for (Map.Entry<String, Integer> column : positions.entrySet()) {
      String key = column.getKey();
      Origin heading = cell(header.row, column.getValue());
      Unit stated = options.unit(key);
      Unit headed = header.headings.get(column.getValue()).unit();
      if (headed == null && unitsRow) {
        headed = Heading.of(below.get(0).cell(column.getValue())).unit();
      }
      if (stated != null && headed != null && !stated.equals(headed)) {
        throw new Refusal(
            Code.CONFLICT,
            heading,
            "this header gives another unit than the statement does; remove one of them");
      }
      values.put(key, new CellValues(key, numbers, stated == null ? headed : stated, heading));
    }
    rows =
        new Footers(header, numbers, reporter, statement)
            .data(below.subList(unitsRow ? 1 : 0, below.size()), isPlace);
  }

  private Stream<String> numericCells(List<Row> all) {
    if (header.matrix()) {
      return all.stream().flatMap(row -> row.cells().stream().skip(1));
    }
    return header.positions.keySet().stream()
        .filter(numeric::contains)
        .flatMap(key -> all.stream().map(row -> row.cell(position(key))));
  }

  public boolean isMatrix() {
    return header.matrix();
  }

  public boolean hasColumn(String key) {
    return header.positions.containsKey(key);
  }

  /** Whether every row could be handed on. */
  public boolean whole() {
    return whole;
  }

  /** Hands on each sound row of a list. */
  public void forEachRow(Consumer<RowFields> reader) {
    List<Column> required = schema.columns().stream().filter(Column::required).toList();
    for (Row row : rows) {
      RowFields fields = new RowFields(this, row, -1);
      boolean sound = fits(row);
      for (Column column : required) {
        if (sound && !fields.has(column.key())) {
          reporter.report(
              Code.BAD_CELL,
              fields.origin(column.key()),
              "a value is missing here; fill it in or remove the row");
          sound = false;
        }
      }
      whole &= sound;
      if (sound) {
        reader.accept(fields);
      }
    }
  }

  /** Takes the value that a table gives for two places. */
  public interface PairReader<T> {
    void read(T from, T to, Fields fields);
  }

  /**
   * Hands on each row's {@code from} and {@code to}, or each filled cell of a matrix, whose top row
   * is a header and so may be in another case.
   */
  public <T> void forEachPair(
      Function<Named, @Nullable T> places, UnaryOperator<String> recased, PairReader<T> reader) {
    if (!header.matrix()) {
      forEachRow(
          fields -> {
            T from = places.apply(requireNonNull(fields.name("from")));
            T to = places.apply(requireNonNull(fields.name("to")));
            if (from != null && to != null) {
              reader.read(from, to, fields);
            }
          });
      return;
    }
    List<@Nullable T> tops = new ArrayList<>();
    for (int column = 0; column < header.row.width(); column++) {
      String label = recased.apply(header.row.cell(column));
      boolean skipped =
          column == 0 || label.isEmpty() || (CellWords.isTotal(label) && !isPlace.test(label));
      tops.add(skipped ? null : places.apply(new Named(label, cell(header.row, column))));
    }
    for (Row row : rows) {
      T from = fits(row) ? places.apply(new Named(row.cell(0), cell(row, 0))) : null;
      for (int column = 1; from != null && column < row.width(); column++) {
        T to = tops.get(column);
        if (to != null && !CellWords.isNothing(row.cell(column))) {
          reader.read(from, to, new RowFields(this, row, column));
        }
      }
    }
  }

  /** Cells beyond the header mean that the others may have slipped sideways. */
  private boolean fits(Row row) {
    int stray = row.width() > header.row.width() ? row.width() - 1 : -1;
    for (int column = 1; header.matrix() && column < row.width(); column++) {
      stray = header.row.cell(column).isEmpty() && !row.cell(column).isEmpty() ? column : stray;
    }
    if (stray >= 0) {
      reporter.report(
          Code.BAD_TABLE,
          cell(row, stray),
          "this cell has no header; give its column one, or look for a \""
              + header.sheet.separator()
              + "\" inside a cell of this row and put that cell in quotes");
    }
    return stray < 0;
  }

  Reporter reporter() {
    return reporter;
  }

  Origin cell(Row row, int column) {
    return new Cell(header, row, column, statement);
  }

  /** Where a column of a list is, or -1. */
  int position(String key) {
    return header.positions.getOrDefault(key, -1);
  }

  boolean isMatrixKey(String key) {
    return key.equals(schema.matrixKey());
  }

  boolean isNumeric(String key) {
    return numeric.contains(key);
  }

  CellValues values(String key) {
    return requireNonNull(values.get(key));
  }

  /** What is wrong with a whole column is said once, not for every row. */
  void report(String key, Refusal refusal, Origin cell) {
    boolean general = refusal.hasPlace() || refusal.code() == Code.AMBIGUOUS_NUMBER;
    if (general && !faultyColumns.add(key)) {
      reporter.fail();
    } else {
      reporter.report(refusal.at(cell));
    }
  }
}
