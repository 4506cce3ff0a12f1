package org.transitplan.ui.commands;

import java.util.List;
import org.eclipse.ui.texteditor.ITextEditor;
import org.transitplan.ide.answer.Site;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** F3. */
public final class OpenDeclaration extends EditorHandler {
  @Override
  void run(ITextEditor editor) {
    int caret = Editors.caretOf(editor);
    List<Site> sites = Language.ask(editor, (services, file) -> services.definitions(file, caret));
    if (sites.isEmpty()) {
      Editors.tell(editor, "There is no known name or file at the cursor");
    } else {
      Editors.reveal(editor.getSite().getPage(), sites.get(0));
    }
  }
}
