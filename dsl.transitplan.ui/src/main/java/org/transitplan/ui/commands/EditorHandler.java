package org.transitplan.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** A command on the active editor, which plugin.xml makes sure is that of a plan. */
abstract class EditorHandler extends AbstractHandler {
  abstract void run(ITextEditor editor);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      run(editor);
    }
    return null;
  }
}
