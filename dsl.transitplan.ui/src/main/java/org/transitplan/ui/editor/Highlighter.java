package org.transitplan.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.transitplan.ide.answer.Highlight;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.answer.Span;
import org.transitplan.ui.shared.Palette;

/** Paints a viewer's text with the latest highlights, so typing never waits for a parser. */
final class Highlighter implements IPresentationRepairer, IDocumentListener {
  private final ITextViewer viewer;
  private Colouring colouring = new Colouring(List.of(), 0);

  Highlighter(ITextViewer viewer) {
    this.viewer = viewer;
  }

  /** Takes the highlights of the viewer's present text. */
  void show(List<Highlight> highlights) {
    colouring = new Colouring(highlights, viewer.getDocument().getLength());
    viewer.invalidateTextPresentation();
  }

  @Override
  public void setDocument(IDocument document) {
    colouring = new Colouring(List.of(), 0);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    colouring.edit(new Span(event.getOffset(), event.getLength()), event.getDocument().getLength());
  }

  @Override
  public void documentChanged(DocumentEvent event) {}

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    Span stretch = new Span(damage.getOffset(), damage.getLength());
    Color background = viewer.getTextWidget().getBackground();
    Map<Sort, Color> colours = new EnumMap<>(Sort.class);
    int done = stretch.offset();
    for (Highlight each : colouring.within(stretch, viewer.getDocument().getLength())) {
      addPlain(presentation, done, each.span().offset());
      Color colour = colours.computeIfAbsent(each.sort(), sort -> Palette.text(sort, background));
      int weight = each.declares() ? SWT.BOLD : SWT.NORMAL;
      presentation.addStyleRange(
          new StyleRange(each.span().offset(), each.span().length(), colour, null, weight));
      done = each.span().end();
    }
    addPlain(presentation, done, stretch.end());
  }

  private static void addPlain(TextPresentation presentation, int from, int to) {
    if (from < to) {
      presentation.addStyleRange(new StyleRange(from, to - from, null, null));
    }
  }
}
