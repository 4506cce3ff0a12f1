package org.transitplan.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.transitplan.ide.EditorServices;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ide.answer.Refused;
import org.transitplan.ide.answer.Span;
import org.transitplan.ui.shared.Changes;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** Renames the name at the cursor in every plan of the workspace. */
public final class Rename extends EditorHandler {
  private interface Request<T> {
    T of(EditorServices services, Path file) throws Refused;
  }

  @Override
  void run(ITextEditor editor) {
    int caret = Editors.caretOf(editor);
    Optional<Span> span = ask(editor, (services, file) -> services.renamable(file, caret));
    if (span.isEmpty()) {
      return;
    }
    String old = Editors.documentOf(editor).get().substring(span.get().offset(), span.get().end());
    InputDialog dialog =
        new InputDialog(editor.getSite().getShell(), "Rename", "New name:", old, null);
    if (dialog.open() == Window.OK) {
      Optional<List<Edit>> edits =
          ask(
              editor,
              (services, file) -> {
                services.setFolders(projects());
                return services.rename(file, caret, dialog.getValue());
              });
      edits.ifPresent(all -> Changes.apply(editor.getSite().getPage(), all));
      editor.getSite().getPage().activate(editor);
    }
  }

  /** Empty if the request is refused; the user is then told why. */
  private static <T> Optional<T> ask(ITextEditor editor, Request<T> request) {
    List<String> refusals = new ArrayList<>();
    Optional<T> answer =
        Language.ask(
            editor,
            (services, file) -> {
              try {
                return Optional.of(request.of(services, file));
              } catch (Refused refused) {
                refusals.add(String.valueOf(refused.getMessage()));
                return Optional.empty();
              }
            });
    refusals.forEach(
        reason -> MessageDialog.openInformation(editor.getSite().getShell(), "Rename", reason));
    return answer;
  }

  private static List<Path> projects() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(project -> project.isOpen() && project.getLocation() != null)
        .map(project -> project.getLocation().toFile().toPath())
        .toList();
  }
}
