package org.transitplan.solvers.loops.problem;

import java.util.List;
import org.transitplan.solvers.run.Reason;

/**
 * What the rules find in a set of loops. A loop that cannot be driven has no journey.
 *
 * @param links each one-way link in use, in the order of first use
 * @param breaches each broken rule, with the statements behind it
 */
public record Assessment(
    List<Journey> journeys,
    List<UsedLink> links,
    double setup,
    double upkeep,
    double fuel,
    List<Reason> breaches) {
  public Assessment {
    journeys = List.copyOf(journeys);
    links = List.copyOf(links);
    breaches = List.copyOf(breaches);
  }

  /** A one-way link, and how often a bus passes over it. */
  public record UsedLink(String from, String to, double km, long passes) {}

  public double cost() {
    return setup + upkeep + fuel;
  }

  /** The sum of arrivals over stops and buses. */
  public double arrivalMinutes() {
    return journeys.stream().mapToDouble(Journey::arrivalMinutes).sum();
  }

  /** When the last stop is reached. */
  public double latestMinutes() {
    return journeys.stream()
        .flatMap(journey -> journey.served().stream())
        .mapToDouble(Journey.Call::arrivalMinutes)
        .max()
        .orElse(0);
  }

  public long buses() {
    return journeys.stream().mapToLong(journey -> journey.loop().buses()).sum();
  }

  public long buses(String vehicle) {
    return journeys.stream()
        .map(Journey::loop)
        .filter(loop -> loop.vehicle().equals(vehicle))
        .mapToLong(Loop::buses)
        .sum();
  }
}
