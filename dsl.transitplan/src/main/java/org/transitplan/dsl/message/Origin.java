package org.transitplan.dsl.message;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.transitplan.dsl.text.SourceText;

/** Where something was stated. Cheap to hold: the line and column are worked out on demand. */
@FunctionalInterface
public interface Origin {
  Location location();

  /** The place in a .tplan file that answers for this one: for a cell, its table's statement. */
  default Origin statement() {
    return this;
  }

  /** Whether this is a row or a cell. */
  default boolean inTable() {
    return false;
  }

  /** What a message about this place starts with, such as a cell's row and column. */
  default String preamble() {
    return "";
  }

  static Origin of(EObject element) {
    return () -> Nodes.locate(element, null, 0);
  }

  static Origin of(EObject element, EStructuralFeature feature) {
    return of(element, feature, 0);
  }

  static Origin of(EObject element, EStructuralFeature feature, int index) {
    return () -> Nodes.locate(element, feature, index);
  }

  static Origin in(SourceText source, int offset, int length) {
    return () -> Location.in(source, offset, length);
  }
}
