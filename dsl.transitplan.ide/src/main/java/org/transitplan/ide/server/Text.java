package org.transitplan.ide.server;

import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.transitplan.dsl.text.SourceText;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ide.answer.Span;

/** Turns a document's offsets into the protocol's lines and characters, and back. */
record Text(SourceText source) {
  Path file() {
    return source.file();
  }

  /** A position beyond the end of its line or of the text counts as that end. */
  int offset(Position position) {
    String text = source.text();
    if (position.getLine() >= source.lineOf(text.length())) {
      return text.length();
    }
    int start = source.lineStart(position.getLine() + 1);
    int offset = start;
    while (offset - start < position.getCharacter() && !endsLine(offset)) {
      offset++;
    }
    return offset;
  }

  boolean endsLine(int offset) {
    String text = source.text();
    return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  Span span(Range range) {
    return Span.between(offset(range.getStart()), offset(range.getEnd()));
  }

  Position position(int offset) {
    int line = source.lineOf(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }
}
