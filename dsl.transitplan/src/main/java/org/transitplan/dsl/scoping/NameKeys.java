package org.transitplan.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.transitplan.dsl.text.Names;

/** A name has one segment, dots and all, and is compared by its {@link Names#key}. */
public class NameKeys implements IQualifiedNameConverter {
  @Override
  public QualifiedName toQualifiedName(String name) {
    return QualifiedName.create(Names.key(name));
  }

  @Override
  public String toString(QualifiedName name) {
    return name.toString();
  }
}
