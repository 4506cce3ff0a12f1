package org.transitplan.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.transitplan.ui.assist.Completions;
import org.transitplan.ui.assist.Corrections;
import org.transitplan.ui.assist.Hovers;
import org.transitplan.ui.assist.Html;
import org.transitplan.ui.assist.Links;

/** Plugs the services into an editor's viewer. */
final class PlanConfiguration extends TextSourceViewerConfiguration {
  private static final int INDENT = 2;

  private final ITextEditor editor;
  private final Highlighter highlighter;

  PlanConfiguration(ITextEditor editor, Highlighter highlighter) {
    super(EditorsUI.getPreferenceStore());
    this.editor = editor;
    this.highlighter = highlighter;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(
        new DefaultDamagerRepairer(new RuleBasedScanner()), IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  /** The text editor's own would check the spelling of every name. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  /** The usual pop-up neither wraps its text nor reads HTML. */
  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return parent -> new DefaultInformationControl(parent, false);
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completions(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    assistant.enableColoredLabels(true);
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new Corrections(editor));
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hovers(editor);
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return new DefaultAnnotationHover() {
      @Override
      protected boolean isIncluded(Annotation annotation) {
        return isShowInVerticalRuler(annotation);
      }

      @Override
      protected String formatSingleMessage(String message) {
        return Html.of(message);
      }

      @Override
      protected String formatMultipleMessages(List<String> messages) {
        return Html.of(String.join("\n\n", messages));
      }
    };
  }

  @Override
  public IAnnotationHover getOverviewRulerAnnotationHover(ISourceViewer viewer) {
    return getAnnotationHover(viewer);
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new Links(editor)};
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return INDENT;
  }
}
