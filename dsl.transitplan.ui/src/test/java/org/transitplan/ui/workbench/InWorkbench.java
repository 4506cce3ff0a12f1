package org.transitplan.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.transitplan.ui.workbench.Desk.act;
import static org.transitplan.ui.workbench.Desk.page;
import static org.transitplan.ui.workbench.Desk.popped;
import static org.transitplan.ui.workbench.Desk.screenshot;
import static org.transitplan.ui.workbench.Desk.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test an empty project, and fails it if Eclipse logs an error meanwhile. */
abstract class InWorkbench {
  final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Spring plans");

  @RegisterExtension
  final AfterTestExecutionCallback picture =
      test -> {
        System.out.println(
            test.getDisplayName()
                + ": "
                + test.getExecutionException().map(Throwable::toString).orElse("ok"));
        if (test.getExecutionException().isPresent()) {
          screenshot("failed-" + test.getRequiredTestMethod().getName());
        }
      };

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  @BeforeEach
  void createProject() throws Exception {
    act(
        () -> {
          // There is no window manager to size the window, and the pointer must cause no hover.
          Rectangle screen = window().getDisplay().getBounds();
          window().setBounds(screen);
          window().getDisplay().setCursorLocation(screen.width - 1, screen.height - 1);
        });
    project.create(null);
    project.open(null);
    Platform.addLogListener(listener);
  }

  @AfterEach
  void deleteProject() throws Exception {
    act(
        () -> {
          page().closeAllEditors(false);
          for (Shell dialog : popped(Shell.class)) {
            if (!dialog.isDisposed()) {
              dialog.close();
            }
          }
        });
    project.delete(true, true, null);
    Platform.removeLogListener(listener);
    assertThat(logged).noneMatch(status -> status.matches(IStatus.ERROR));
  }

  static String example(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("examples"), name));
  }

  IFile save(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.write(text.getBytes(UTF_8), true, false, false, null);
    return file;
  }

  /** Opens a new file as a double click would. */
  IFile open(String name, String text) throws Exception {
    IFile file = save(name, text);
    act(() -> IDE.openEditor(page(), file));
    return file;
  }

  static ITextEditor editor() {
    return (ITextEditor) page().getActiveEditor();
  }

  static IDocument document() {
    return editor().getDocumentProvider().getDocument(editor().getEditorInput());
  }

  static ITextSelection selection() {
    return (ITextSelection) editor().getSelectionProvider().getSelection();
  }

  static int offsetOf(String text) {
    assertThat(document().get()).contains(text);
    return document().get().indexOf(text);
  }

  static void caretAfter(String text) throws Exception {
    act(() -> editor().selectAndReveal(offsetOf(text) + text.length(), 0));
  }

  static void replace(String old, String text) throws Exception {
    act(() -> document().replace(offsetOf(old), old.length(), text));
  }

  static List<IMarker> errorMarkers(IFile file) throws CoreException {
    return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .toList();
  }

  static List<String> errors(IFile file) throws CoreException {
    return errorMarkers(file).stream()
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }
}
