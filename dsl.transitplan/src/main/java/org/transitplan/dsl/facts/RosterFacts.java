package org.transitplan.dsl.facts;

import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.run.Subject;

/** A roster block. */
public record RosterFacts(NameTable<PupilFact> pupils) implements Facts {
  @Override
  public NameTable<PupilFact> names() {
    return pupils;
  }

  @Override
  public @Nullable Origin originOf(Subject subject) {
    return declared(subject, "pupil");
  }
}
