package org.transitplan.ide.names;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.answer.Span;

/** A name where it is written. */
public record Occurrence(Sort sort, String name, Span span, boolean declares, EObject element) {
  /** The block, plan or value that it stands in. */
  public Declaration owner() {
    return EcoreUtil2.getContainerOfType(element, Declaration.class);
  }

  public boolean sameName(Occurrence other) {
    return sort == other.sort && Names.key(name).equals(Names.key(other.name));
  }
}
