package org.transitplan.ide.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.tplan.Block;
import org.transitplan.dsl.tplan.CountsBlock;
import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.dsl.tplan.Entry;
import org.transitplan.dsl.tplan.FleetBlock;
import org.transitplan.dsl.tplan.Keep;
import org.transitplan.dsl.tplan.LinesBlock;
import org.transitplan.dsl.tplan.Mention;
import org.transitplan.dsl.tplan.OnNetwork;
import org.transitplan.dsl.tplan.Plan;
import org.transitplan.dsl.tplan.Quantity;
import org.transitplan.dsl.tplan.RosterBlock;
import org.transitplan.dsl.tplan.StopList;
import org.transitplan.dsl.tplan.Sweep;
import org.transitplan.dsl.tplan.Terms;
import org.transitplan.dsl.tplan.TplanPackage.Literals;
import org.transitplan.dsl.tplan.Use;
import org.transitplan.dsl.tplan.Vary;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.workspace.ParsedFiles;

/**
 * Lists the names of a file. The sort of each follows from where it stands, so nothing is looked
 * up.
 */
final class Occurrences {
  private final List<Occurrence> found = new ArrayList<>();

  private Occurrences() {}

  /** In the order of the text. */
  static List<Occurrence> in(Resource resource) {
    Occurrences all = new Occurrences();
    resource.getAllContents().forEachRemaining(all::visit);
    all.found.sort(Comparator.comparingInt(occurrence -> occurrence.span().offset()));
    return all.found;
  }

  static Sort sortOf(Declaration declaration) {
    if (declaration instanceof Sweep) {
      return Sort.SWEEP;
    }
    return declaration instanceof Block
        ? Sort.BLOCK
        : declaration instanceof Plan ? Sort.PLAN : Sort.VALUE;
  }

  private void visit(EObject element) {
    if (element instanceof Declaration declaration) {
      add(element, Literals.DECLARATION__NAME, sortOf(declaration));
    }
    if (element instanceof Mention mention) {
      add(mention);
    } else if (element instanceof OnNetwork) {
      add(element, Literals.ON_NETWORK__NETWORK, Sort.BLOCK);
    } else if (element instanceof Plan) {
      add(element, Literals.PLAN__PARENT, Sort.PLAN);
    } else if (element instanceof Sweep) {
      add(element, Literals.SWEEP__PLAN, Sort.PLAN);
    } else if (element instanceof Vary) {
      add(element, Literals.VARY__VALUE, Sort.VALUE);
    } else if (element instanceof Use) {
      add(element, Literals.USE__BLOCKS, Sort.BLOCK);
    } else if (element instanceof Quantity quantity && quantity.getNumber() == null) {
      add(element, Literals.QUANTITY__VALUE, Sort.VALUE);
    }
  }

  private void add(EObject element, EStructuralFeature feature, Sort sort) {
    for (INode node : NodeModelUtils.findNodesForFeature(element, feature)) {
      String name = Names.clean(Names.unquoted(NodeModelUtils.getTokenText(node)));
      found.add(
          new Occurrence(
              sort,
              name,
              ParsedFiles.span(node),
              feature.equals(Literals.DECLARATION__NAME),
              element));
    }
  }

  private void add(Mention mention) {
    EObject holder = mention.eContainer();
    if (holder.eContainer() instanceof Sweep) {
      // What a sweep shows are figures, which nothing declares.
      return;
    }
    EStructuralFeature feature = mention.eContainingFeature();
    Block block = EcoreUtil2.getContainerOfType(mention, Block.class);
    boolean declares =
        holder instanceof StopList || (holder instanceof Entry && !(block instanceof CountsBlock));
    Sort sort = Sort.PLACE;
    if (holder instanceof Terms || (declares && block instanceof FleetBlock)) {
      sort = Sort.VEHICLE;
    } else if (declares && block instanceof RosterBlock) {
      sort = Sort.PUPIL;
    } else if (holder instanceof Keep
        || (declares && block instanceof LinesBlock)
        || feature.equals(Literals.CHANGE__FROM)
        || feature.equals(Literals.CHANGE__TO)) {
      sort = Sort.LINE;
    }
    found.add(
        new Occurrence(sort, mention.getText(), ParsedFiles.span(mention), declares, mention));
  }
}
