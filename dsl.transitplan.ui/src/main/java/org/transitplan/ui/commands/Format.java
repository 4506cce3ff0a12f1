package org.transitplan.ui.commands;

import java.util.List;
import org.eclipse.ui.texteditor.ITextEditor;
import org.transitplan.ide.EditorServices;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ui.shared.Changes;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** Lays a file out as {@code tplan format} does. */
public final class Format extends EditorHandler {
  @Override
  void run(ITextEditor editor) {
    List<Edit> edits = Language.ask(editor, EditorServices::format);
    if (edits.isEmpty()) {
      Editors.tell(editor, "Nothing changed: the file is formatted already, or has a syntax error");
    } else {
      Changes.apply(editor, edits);
    }
  }
}
