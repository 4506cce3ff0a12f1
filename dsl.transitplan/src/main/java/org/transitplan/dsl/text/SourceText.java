package org.transitplan.dsl.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of a file, with its lines. Lines count from 1 and end in LF, CR or both. */
public final class SourceText {
  private final Path file;
  private final String text;
  private final int[] lineStarts;

  public SourceText(Path file, String text) {
    this.file = file;
    this.text = text;
    lineStarts = IntStream.rangeClosed(0, text.length()).filter(i -> startsLine(text, i)).toArray();
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  /** A line without its end. */
  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    return text.substring(lineStart(line), end).stripTrailing();
  }

  private static boolean startsLine(String text, int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }
}
