package org.transitplan.dsl.facts;

import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.run.Subject;

/**
 * A lines block.
 *
 * @param generate where it says {@code generate}, if it does
 * @param generateLimit the number after that word, if there is one
 */
public record LinesFacts(
    NameTable<LineFact> lines, @Nullable Origin generate, @Nullable Integer generateLimit)
    implements Facts {
  @Override
  public NameTable<LineFact> names() {
    return lines;
  }

  @Override
  public @Nullable Origin originOf(Subject subject) {
    return declared(subject, "line");
  }
}
