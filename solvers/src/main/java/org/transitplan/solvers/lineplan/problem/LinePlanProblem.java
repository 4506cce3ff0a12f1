package org.transitplan.solvers.lineplan.problem;

import java.util.LinkedHashSet;
import java.util.List;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Vehicle;

/**
 * Choose whole numbers of departures over the demand's period for each candidate line and type of
 * vehicle, the same both ways.
 *
 * @param candidates the lines to choose from
 * @param generated how many more to make from the demand, at most
 * @param kept the names of the candidates that must run
 * @param detour how much longer than the quickest path a direct ride may take; 0.2 is 20%
 */
public record LinePlanProblem(
    Network network,
    Demand demand,
    List<Vehicle> vehicles,
    List<Candidate> candidates,
    int generated,
    List<String> kept,
    double detour,
    Aims aims) {
  /** How many lines to generate where a planner gives no number. */
  public static final int USUALLY_GENERATED = 300;

  public LinePlanProblem {
    vehicles = List.copyOf(vehicles);
    candidates = List.copyOf(candidates);
    kept = List.copyOf(new LinkedHashSet<>(kept));
  }

  public LinePlanProblem withAims(Aims value) {
    return new LinePlanProblem(
        network, demand, vehicles, candidates, generated, kept, detour, value);
  }
}
