package org.transitplan.dsl.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Trip;
import org.transitplan.solvers.run.Subject;

/** A demand block, without the trips that nobody makes. */
public record DemandFacts(double periodMinutes, List<Stated<Trip>> trips) implements Facts {
  public Demand demand() {
    return new Demand(periodMinutes, trips.stream().map(Stated::value).toList());
  }

  @Override
  public @Nullable Origin originOf(Subject subject) {
    return Facts.first(trips, subject, "trip", trip -> Subject.trip(trip.from(), trip.to()));
  }
}
