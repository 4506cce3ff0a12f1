package org.transitplan.dsl.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.run.Subject;

/** A transfers block. */
public record TransfersFacts(List<TransferFact> transfers) implements Facts {
  @Override
  public @Nullable Origin originOf(Subject subject) {
    return null;
  }
}
