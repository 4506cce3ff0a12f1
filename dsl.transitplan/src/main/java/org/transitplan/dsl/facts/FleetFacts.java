package org.transitplan.dsl.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Subject;

/** A fleet block. */
public record FleetFacts(NameTable<Type> types) implements Facts {
  /**
   * A type of vehicle. A fleet belongs to no network, so a plan must still look its depot up.
   *
   * @param fields what was stated, for telling a default from a zero
   */
  public record Type(Vehicle vehicle, @Nullable Named depot, Fields fields) {}

  /** The vehicles, with their depots as written. */
  public List<Vehicle> vehicles() {
    return types.values().stream().map(Type::vehicle).toList();
  }

  @Override
  public NameTable<Type> names() {
    return types;
  }

  @Override
  public @Nullable Origin originOf(Subject subject) {
    return declared(subject, "vehicle");
  }
}
