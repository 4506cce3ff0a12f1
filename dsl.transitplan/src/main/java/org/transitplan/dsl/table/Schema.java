package org.transitplan.dsl.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a sort of table holds.
 *
 * @param matrixKey what the cells are if the table is a square of from by to; null if it cannot be
 */
public record Schema(List<Column> columns, @Nullable String matrixKey) {
  public static Schema of(Column... columns) {
    return new Schema(List.of(columns), null);
  }

  public Schema orMatrixOf(String key) {
    return new Schema(columns, key);
  }

  /** The column that a word in {@code columns { ... }} stands for. */
  @Nullable Column named(String words) {
    String folded = Heading.fold(words);
    return columns.stream()
        .filter(column -> Heading.fold(column.key()).equals(folded))
        .findFirst()
        .or(
            () ->
                columns.stream()
                    .filter(
                        column ->
                            column.allHeaders().stream()
                                .map(Heading::fold)
                                .anyMatch(folded::equals))
                    .findFirst())
        .orElse(null);
  }
}
