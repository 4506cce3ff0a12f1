package org.transitplan.dsl.message;

import java.nio.file.Path;
import org.transitplan.dsl.text.SourceText;

/**
 * A place in a file. In a table, line and column are the row and the column. Both count from 1.
 *
 * @param excerpt the line, or the row, to show
 * @param caret where in the excerpt the place starts, from 0
 * @param length how many characters of the excerpt it covers
 */
public record Location(Path file, int line, int column, String excerpt, int caret, int length) {

  /** A stretch of text, cut off at the end of its first line. */
  public static Location in(SourceText source, int offset, int length) {
    int line = source.lineOf(offset);
    int caret = offset - source.lineStart(line);
    String excerpt = source.line(line);
    return new Location(
        source.file(),
        line,
        caret + 1,
        excerpt,
        caret,
        Math.max(1, Math.min(length, excerpt.length() - caret)));
  }

  /** Such as {@code line 12}, with the file's name if that is not the file of {@code other}. */
  public String seenFrom(Location other) {
    return "line " + line + (file.equals(other.file) ? "" : " of " + file.getFileName());
  }
}
