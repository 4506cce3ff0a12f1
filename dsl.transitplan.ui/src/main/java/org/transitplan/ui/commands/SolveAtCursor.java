package org.transitplan.ui.commands;

import java.nio.file.Path;
import org.eclipse.ui.texteditor.ITextEditor;
import org.transitplan.ide.EditorServices;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;
import org.transitplan.ui.solve.SolveJob;

/** Solves one plan of a file. */
public final class SolveAtCursor extends EditorHandler {
  @Override
  void run(ITextEditor editor) {
    int caret = Editors.caretOf(editor);
    Path file = Editors.fileOf(editor.getEditorInput());
    Language.ask(editor, EditorServices::plans).stream()
        .filter(plan -> plan.span().touches(caret))
        .findFirst()
        .ifPresentOrElse(
            plan -> SolveJob.start(editor.getSite().getPage(), file, plan.name()),
            () -> Editors.tell(editor, "Put the cursor in the plan that is to be solved"));
  }
}
