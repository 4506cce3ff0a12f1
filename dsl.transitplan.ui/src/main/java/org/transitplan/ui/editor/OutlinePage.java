package org.transitplan.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.transitplan.ide.answer.OutlineItem;
import org.transitplan.ui.shared.Palette;

/** The Outline view of a plan. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private List<OutlineItem> items;
  private boolean refreshing;

  /** An item is the same after an edit if its name is, so that what was expanded stays so. */
  private static final class Node {
    private final OutlineItem item;
    private final String key;

    Node(OutlineItem item, String key) {
      this.item = item;
      this.key = key;
    }

    static Object[] all(List<OutlineItem> items, String parent) {
      Map<String, Integer> namesakes = new HashMap<>();
      return items.stream()
          .map(
              item ->
                  new Node(
                      item,
                      parent
                          + "/"
                          + item.name()
                          + "/"
                          + namesakes.merge(item.name(), 1, Integer::sum)))
          .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node node && key.equals(node.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  private final class Nodes implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return Node.all(items, "");
    }

    @Override
    public Object[] getChildren(Object parent) {
      Node node = (Node) parent;
      return Node.all(node.item.children(), node.key);
    }

    @Override
    public boolean hasChildren(Object parent) {
      return !((Node) parent).item.children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object node) {
      return null;
    }
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object node) {
      OutlineItem item = ((Node) node).item;
      return new StyledString(item.name())
          .append("  " + item.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object node) {
      return Palette.icon(((Node) node).item.sort());
    }
  }

  OutlinePage(ITextEditor editor, List<OutlineItem> items) {
    this.editor = editor;
    this.items = items;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Nodes());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(editor);
  }

  void show(List<OutlineItem> fresh) {
    items = fresh;
    if (getControl() != null && !getControl().isDisposed()) {
      refreshing = true;
      try {
        getTreeViewer().refresh();
      } finally {
        refreshing = false;
      }
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!refreshing && event.getStructuredSelection().getFirstElement() instanceof Node node) {
      editor.selectAndReveal(node.item.nameSpan().offset(), node.item.nameSpan().length());
    }
  }
}
