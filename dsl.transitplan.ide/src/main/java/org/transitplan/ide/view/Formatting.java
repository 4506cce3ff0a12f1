package org.transitplan.ide.view;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.dsl.format.Formatter;
import org.transitplan.dsl.syntax.Token;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ide.answer.Span;
import org.transitplan.ide.workspace.ParsedFiles;
import org.transitplan.ide.workspace.Snapshot;

/**
 * The layout of {@code tplan format} as small edits, which leave the cursor and markers in place.
 */
public final class Formatting {
  private Formatting() {}

  /** None for a file with syntax errors. */
  public static List<Edit> of(Snapshot snapshot) {
    ParsedFiles files = snapshot.written();
    if (files.broken().contains(files.root())) {
      return List.of();
    }
    String text = snapshot.source().text();
    String formatted = Formatter.format(files.root());
    List<Token> before = snapshot.tokens();
    List<Token> after = Token.allOf(formatted);
    if (before.size() != after.size()) {
      return List.of(new Edit(snapshot.file(), new Span(0, text.length()), formatted));
    }
    List<Edit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    for (int i = 0; i < before.size(); i++) {
      // A comment that loses its trailing spaces goes with the gap after it.
      if (before.get(i).text().equals(after.get(i).text())) {
        String gap = formatted.substring(to, after.get(i).offset());
        if (!gap.equals(text.substring(from, before.get(i).offset()))) {
          edits.add(new Edit(snapshot.file(), Span.between(from, before.get(i).offset()), gap));
        }
        from = before.get(i).end();
        to = after.get(i).end();
      }
    }
    return edits;
  }
}
