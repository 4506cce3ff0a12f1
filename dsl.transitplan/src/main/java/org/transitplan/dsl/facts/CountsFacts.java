package org.transitplan.dsl.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.run.Subject;

/** A counts block; each stop is in it once at most. */
public record CountsFacts(List<Stated<Count>> counts) implements Facts {
  /** The passengers who get on and off at a stop. */
  public record Count(String stop, double boarding, double alighting) {}

  @Override
  public @Nullable Origin originOf(Subject subject) {
    return Facts.first(counts, subject, "count", count -> Subject.count(count.stop()));
  }
}
