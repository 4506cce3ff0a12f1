package org.transitplan.dsl.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.transitplan.dsl.quantity.Unit;
import org.transitplan.dsl.sheet.Row;
import org.transitplan.dsl.sheet.Sheet;

/** A row tried as the header, with the columns that it would give. */
final class Header {
  final Sheet sheet;
  final Row row;
  final List<Heading> headings;

  /** The positions of the columns found, by key. */
  final Map<String, Integer> positions = new LinkedHashMap<>();

  /** The keys for which a second header fits as well, with its position. */
  final Map<String, Integer> rivals = new LinkedHashMap<>();

  final List<Column> missing = new ArrayList<>();
  private final boolean mostlyPlaces;

  Header(Sheet sheet, Row row, Schema schema, TableOptions options, Predicate<String> isPlace) {
    this.sheet = sheet;
    this.row = row;
    headings = row.cells().stream().map(Heading::of).toList();
    options.columns().forEach((key, name) -> claim(key, List.of(name.getHeader()), true));
    for (Column column : schema.columns()) {
      boolean named = options.columns().containsKey(column.key());
      for (int tier = 0;
          !named && tier < column.headers().size() && !positions.containsKey(column.key());
          tier++) {
        claim(column.key(), column.headers().get(tier), false);
      }
      if ((named || column.required()) && !positions.containsKey(column.key())) {
        missing.add(column);
      }
    }
    int places =
        schema.matrixKey() == null || isPlace.test(row.cell(0))
            ? 0
            : (int) row.cells().stream().skip(1).filter(isPlace).count();
    mostlyPlaces = places > 0 && 2 * places > row.filled() - 1;
  }

  private void claim(String key, List<String> headers, boolean named) {
    Set<String> folded = headers.stream().map(Heading::fold).collect(Collectors.toSet());
    boolean exact =
        named && headings.stream().anyMatch(heading -> folded.contains(heading.whole()));
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      boolean fits = exact ? folded.contains(heading.whole()) : heading.isOneOf(folded);
      if (fits
          && !heading.text().isEmpty()
          && (named || !positions.containsValue(i))
          && positions.putIfAbsent(key, i) != null) {
        rivals.putIfAbsent(key, i);
      }
    }
  }

  boolean list() {
    return missing.isEmpty() && !positions.isEmpty();
  }

  /** Whether most of its cells, the corner aside, are places. */
  boolean matrix() {
    return mostlyPlaces && !list();
  }

  /** Whether the row below it gives units or remarks: no names of its own, and no figures. */
  boolean continuesIn(Row next, Schema schema) {
    return schema.columns().stream()
            .filter(column -> column.required() && !column.numeric())
            .allMatch(
                column ->
                    next.cell(matrix() ? 0 : positions.getOrDefault(column.key(), -1)).isEmpty())
        && next.cells().stream()
            .allMatch(
                cell ->
                    CellWords.isNothing(cell)
                        || cell.matches("[(\\[]\\D*[)\\]]")
                        || Unit.loosely(cell) != null);
  }

  boolean usable() {
    return list() || matrix();
  }

  /** Of two candidates with the same merit, the earlier is the header. */
  int merit() {
    // A list that lacks a column is no matrix, though one of its rows might pass for the top of
    // one.
    int found = positions.size();
    return list()
        ? 3000 + found
        : found > 1 ? 2000 + found : matrix() ? 1000 : found * 10 + Math.min(row.filled(), 2);
  }
}
