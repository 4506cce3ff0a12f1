package org.transitplan.ui.shared;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.transitplan.ide.answer.Edit;

/** Makes edits in editors, where the user can see them and undo them in one step. */
public final class Changes {
  private Changes() {}

  /** Opens the files that are to change. If one of them is read-only, none is changed. */
  public static void apply(IWorkbenchPage page, List<Edit> edits) {
    Map<ITextEditor, List<Edit>> byEditor = new LinkedHashMap<>();
    Map<Path, List<Edit>> byFile = edits.stream().collect(Collectors.groupingBy(Edit::file));
    for (Map.Entry<Path, List<Edit>> entry : byFile.entrySet()) {
      Optional<ITextEditor> editor = Editors.open(page, entry.getKey());
      if (editor.isEmpty() || !writable(editor.get())) {
        return;
      }
      byEditor.put(editor.get(), entry.getValue());
    }
    byEditor.forEach(Changes::change);
  }

  public static void apply(ITextEditor editor, List<Edit> edits) {
    if (writable(editor)) {
      change(editor, edits);
    }
  }

  /** Text with the line ends that a document uses. */
  public static String fitted(String text, IDocument document) {
    return text.replaceAll("\r?\n", TextUtilities.getDefaultLineDelimiter(document));
  }

  private static boolean writable(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 asking && asking.validateEditorInputState();
  }

  private static void change(ITextEditor editor, List<Edit> edits) {
    IDocument document = Editors.documentOf(editor);
    TextEdit all = new MultiTextEdit();
    for (Edit edit : edits) {
      all.addChild(
          new ReplaceEdit(
              edit.span().offset(), edit.span().length(), fitted(edit.text(), document)));
    }
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      all.apply(document, TextEdit.NONE);
    } catch (BadLocationException e) {
      throw new IllegalStateException("an edit lies outside its file", e);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
  }
}
