package org.transitplan.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;
import org.transitplan.ui.solve.SolveJob;

/** Solves every plan of the file that is selected, or else of the one that is being edited. */
public final class Solve extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    IFile selected =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    IEditorPart editor = page.getActiveEditor();
    if (selected != null
        && Language.EXTENSION.equals(selected.getFileExtension())
        && selected.getLocation() != null) {
      SolveJob.start(page, selected.getLocation().toFile().toPath(), null);
    } else if (editor != null && editor.getSite().getId().equals(Editors.PLAN_EDITOR)) {
      SolveJob.start(page, Editors.fileOf(editor.getEditorInput()), null);
    }
    return null;
  }
}
