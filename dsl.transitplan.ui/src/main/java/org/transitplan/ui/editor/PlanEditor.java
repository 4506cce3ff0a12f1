package org.transitplan.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.transitplan.ide.answer.OutlineItem;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** The editor of .tplan files. */
public final class PlanEditor extends TextEditor {
  private @Nullable Highlighter highlighter;
  private @Nullable Refresher refresher;
  private @Nullable OutlinePage outlinePage;
  private List<OutlineItem> outline = List.of();

  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    setEditorContextMenuId("#PlanEditorContext");
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {Language.PLUGIN + ".editing"});
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer = super.createSourceViewer(parent, ruler, styles);
    highlighter = new Highlighter(viewer);
    setSourceViewerConfiguration(new PlanConfiguration(this, highlighter));
    return viewer;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    follow();
  }

  /** Also called when the file is moved, or saved under another name. */
  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    stopFollowing();
    super.doSetInput(input);
    follow();
  }

  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type.equals(IContentOutlinePage.class)) {
      if (outlinePage == null
          || (outlinePage.getControl() != null && outlinePage.getControl().isDisposed())) {
        outlinePage = new OutlinePage(this, outline);
      }
      return type.cast(outlinePage);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    stopFollowing();
    super.dispose();
  }

  private void follow() {
    if (highlighter != null && Editors.documentOf(this) != null) {
      refresher = new Refresher(this, highlighter, this::showOutline);
      refresher.start();
    }
  }

  private void stopFollowing() {
    if (refresher != null) {
      refresher.stop();
      refresher = null;
    }
  }

  private void showOutline(List<OutlineItem> items) {
    outline = items;
    if (outlinePage != null) {
      outlinePage.show(items);
    }
  }
}
