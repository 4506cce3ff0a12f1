package org.transitplan.ide.answer;

/** A stretch of a file's text, in UTF-16 units from 0. */
public record Span(int offset, int length) {
  public static Span between(int offset, int end) {
    return new Span(offset, end - offset);
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret is in it or at either end. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }

  public boolean touches(Span other) {
    return offset <= other.end() && other.offset <= end();
  }
}
