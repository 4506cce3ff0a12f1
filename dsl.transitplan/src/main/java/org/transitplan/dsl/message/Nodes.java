package org.transitplan.dsl.message;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.text.SourceText;

/** Finds the text behind the model. */
public final class Nodes {
  private Nodes() {}

  /** The file of a resource. One that was never saved counts as being in the current folder. */
  public static Path fileOf(Resource resource) {
    URI uri = resource.getURI();
    // EMF takes a top folder such as /c: for a drive on any system, and drops the slash before it.
    String root = uri.hasDevice() && File.separatorChar == '/' ? "/" : "";
    return Path.of(uri.isFile() ? root + uri.toFileString() : "unsaved.tplan")
        .toAbsolutePath()
        .normalize();
  }

  public static SourceText sourceOf(Resource resource) {
    INode root = ((XtextResource) resource).getParseResult().getRootNode();
    Held held = (Held) EcoreUtil.getExistingAdapter(resource, Held.class);
    if (held == null || !held.source.text().equals(root.getText())) {
      resource.eAdapters().remove(held);
      held = new Held(new SourceText(fileOf(resource), root.getText()));
      resource.eAdapters().add(held);
    }
    return held.source;
  }

  /** The name that a cross-reference was written with. */
  public static String nameAt(EObject element, EStructuralFeature feature, int index) {
    return Names.clean(Names.unquoted(NodeModelUtils.getTokenText(node(element, feature, index))));
  }

  static Location locate(EObject element, @Nullable EStructuralFeature feature, int index) {
    INode node = node(element, feature, index);
    return Location.in(sourceOf(element.eResource()), node.getOffset(), node.getLength());
  }

  private static INode node(EObject element, @Nullable EStructuralFeature feature, int index) {
    List<INode> nodes =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(element, feature);
    return index < nodes.size() ? nodes.get(index) : NodeModelUtils.getNode(element);
  }

  private static final class Held extends AdapterImpl {
    private final SourceText source;

    Held(SourceText source) {
      this.source = source;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return Held.class.equals(type);
    }
  }
}
