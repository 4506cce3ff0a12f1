package org.transitplan.dsl.checks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.message.Nodes;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.text.Spelling;
import org.transitplan.dsl.tplan.Block;
import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.dsl.tplan.Let;
import org.transitplan.dsl.tplan.Model;
import org.transitplan.dsl.tplan.OnNetwork;
import org.transitplan.dsl.tplan.Plan;
import org.transitplan.dsl.tplan.Quantity;
import org.transitplan.dsl.tplan.Sweep;
import org.transitplan.dsl.tplan.TplanPackage;
import org.transitplan.dsl.tplan.Use;
import org.transitplan.dsl.tplan.Vary;

/** Checks the names of blocks, plans and values: that they exist, once, and are used. */
public final class ReferenceCheck {
  private final Reporter reporter;
  private final Set<EObject> used = new HashSet<>();

  public ReferenceCheck(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Blocks, plans, sweeps and values each have their own set of names. */
  public void checkDuplicates(List<Declaration> visible) {
    Map<List<Object>, Declaration> seen = new HashMap<>();
    for (Declaration declaration : visible) {
      Declaration earlier =
          seen.putIfAbsent(
              List.of(
                  declaration instanceof Block ? TplanPackage.Literals.BLOCK : declaration.eClass(),
                  Names.key(declaration.getName())),
              declaration);
      if (declaration.getName().isEmpty()) {
        reporter.report(Code.BAD_NAME, nameOf(declaration), "a name cannot be empty; give one");
      } else if (earlier != null) {
        reporter.duplicate(
            "\"" + declaration.getName() + "\" is already declared",
            nameOf(declaration),
            nameOf(earlier),
            "rename one of them");
      }
    }
  }

  /** Reports each reference in a file that leads to none of the declarations that it can see. */
  public void checkReferences(Model model, List<Declaration> visible) {
    for (Iterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (element instanceof Quantity quantity) {
        check(quantity.getValue(), element, TplanPackage.Literals.QUANTITY__VALUE, 0, visible);
      } else if (element instanceof OnNetwork block) {
        check(block.getNetwork(), element, TplanPackage.Literals.ON_NETWORK__NETWORK, 0, visible);
      } else if (element instanceof Plan plan) {
        check(plan.getParent(), element, TplanPackage.Literals.PLAN__PARENT, 0, visible);
      } else if (element instanceof Sweep sweep) {
        check(sweep.getPlan(), element, TplanPackage.Literals.SWEEP__PLAN, 0, visible);
      } else if (element instanceof Vary vary && vary.getValue().eIsProxy()) {
        // To be varied is no use of a value.
        check(vary.getValue(), element, TplanPackage.Literals.VARY__VALUE, 0, visible);
      } else if (element instanceof Use use) {
        for (int i = 0; i < use.getBlocks().size(); i++) {
          check(use.getBlocks().get(i), element, TplanPackage.Literals.USE__BLOCKS, i, visible);
        }
      }
    }
  }

  private void check(
      @Nullable EObject target,
      EObject element,
      EReference reference,
      int index,
      List<Declaration> visible) {
    if (target == null) {
      return;
    }
    if (!target.eIsProxy()) {
      used.add(target);
      return;
    }
    String name = Nodes.nameAt(element, reference, index);
    List<String> fitting =
        visible.stream()
            .filter(reference.getEReferenceType()::isInstance)
            .map(Declaration::getName)
            .toList();
    String close = Spelling.closest(name, fitting);
    Code code =
        target instanceof Let
            ? Code.UNKNOWN_VALUE
            : target instanceof Plan ? Code.UNKNOWN_PLAN : Code.UNKNOWN_BLOCK;
    String noun =
        target instanceof Let
            ? "value"
            : target instanceof Plan ? "plan" : element instanceof Use ? "block" : "network";
    String cure =
        target instanceof Let
            ? (element instanceof Vary ? "; add let " : "; write a number here, or add let ")
                + Names.written(name)
                + " = ..."
            : "; declare it, or import the file that does";
    reporter.report(
        Message.of(
                code,
                Origin.of(element, reference, index),
                "there is no " + noun + " \"" + name + "\"" + Spelling.hint(close, cure))
            .replacedBy(close == null ? null : Names.written(close)));
  }

  /** A file without plans is there to be imported, so nothing in it is spare. */
  public void checkUnused(Model model) {
    if (model.getDeclarations().stream().noneMatch(Plan.class::isInstance)) {
      return;
    }
    for (Declaration declaration : model.getDeclarations()) {
      if ((declaration instanceof Block || declaration instanceof Let)
          && !used.contains(declaration)) {
        reporter.report(
            Code.UNUSED,
            nameOf(declaration),
            "\""
                + declaration.getName()
                + "\" is never used; "
                + (declaration instanceof Let
                    ? "write it where its value belongs"
                    : "add it to a plan's \"use\"")
                + ", or remove it");
      }
    }
  }

  private static Origin nameOf(Declaration declaration) {
    return Origin.of(declaration, TplanPackage.Literals.DECLARATION__NAME);
  }
}
