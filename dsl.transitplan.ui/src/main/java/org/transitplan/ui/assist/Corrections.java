package org.transitplan.ui.assist;

import java.util.Comparator;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.transitplan.ide.answer.Fix;
import org.transitplan.ide.answer.Span;
import org.transitplan.ui.shared.Changes;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** Ctrl+1: the quick fixes for the line of the caret, those at the caret first. */
public final class Corrections implements IQuickAssistProcessor {
  private final ITextEditor editor;

  public Corrections(ITextEditor editor) {
    this.editor = editor;
  }

  private record Correction(ITextEditor editor, Fix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Changes.apply(editor.getSite().getPage(), fix.edits());
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public String getAdditionalProposalInfo() {
      return Html.of(fix.problem().text());
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    int caret = context.getOffset();
    try {
      IRegion line = Editors.documentOf(editor).getLineInformationOfOffset(caret);
      Span span = new Span(line.getOffset(), line.getLength());
      return Language.ask(editor, (services, file) -> services.fixes(file, span)).stream()
          .sorted(Comparator.comparing(fix -> !fix.problem().span().touches(caret)))
          .map(fix -> new Correction(editor, fix))
          .toArray(ICompletionProposal[]::new);
    } catch (BadLocationException e) {
      throw new IllegalStateException("the caret lies outside its file", e);
    }
  }

  /** Markers say for themselves whether they can be fixed. */
  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
