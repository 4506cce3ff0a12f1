package org.transitplan.ui.assist;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.transitplan.ide.EditorServices;
import org.transitplan.ide.answer.Highlight;
import org.transitplan.ide.answer.Site;
import org.transitplan.ide.answer.Span;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** Ctrl+click on a name or a path. */
public final class Links implements IHyperlinkDetector {
  private final ITextEditor editor;

  public Links(ITextEditor editor) {
    this.editor = editor;
  }

  private record Link(ITextEditor editor, Span span, Site site) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(span.offset(), span.length());
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return site.file().getFileName() + ", line " + site.line();
    }

    @Override
    public void open() {
      Editors.reveal(editor.getSite().getPage(), site);
    }
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    List<Link> links =
        Language.ask(editor, (services, file) -> linksAt(services, file, region.getOffset()));
    return links.isEmpty()
        ? null
        : links.stream().limit(several ? links.size() : 1).toArray(IHyperlink[]::new);
  }

  private List<Link> linksAt(EditorServices services, Path file, int offset) {
    List<Site> sites = services.definitions(file, offset);
    if (sites.isEmpty()) {
      return List.of();
    }
    Span word =
        services.highlights(file).stream()
            .map(Highlight::span)
            .filter(span -> span.touches(offset))
            .findFirst()
            .orElse(new Span(offset, 0));
    return sites.stream().map(site -> new Link(editor, word, site)).toList();
  }
}
