package org.transitplan.solvers.lineplan.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a plan costs, carries and uses. Entries that name something unknown count for nothing.
 *
 * @param passengers the demand of all pairs, direct or not
 * @param sections every section of the network, used or not
 * @param vehicles how many of each type the plan keeps busy, as a fraction
 */
public record Usage(
    double cost,
    double direct,
    double passengers,
    List<OfService> services,
    List<OfSection> sections,
    Map<String, Double> vehicles) {
  private static final MathContext TRUSTED_DIGITS = new MathContext(12);

  /** The figures of one service. */
  public record OfService(Service service, List<String> stops, Offer offer, double vehicles) {
    public double cost() {
      return offer.cost(service.departures());
    }

    public long seats() {
      return (long) service.departures() * offer.seats();
    }
  }

  /** What runs over one section, each way. */
  public record OfSection(Section section, long departures, long seats) {}

  public Usage {
    services = List.copyOf(services);
    sections = List.copyOf(sections);
    vehicles = Collections.unmodifiableMap(new LinkedHashMap<>(vehicles));
  }

  /** The weighted sum by which the plan misses some goals. */
  public double miss(List<Goal> goals) {
    return tidy(goals.stream().mapToDouble(goal -> goal.weight() * goal.miss(this)).sum());
  }

  /** Drops floating-point noise, so that a sum of prices reads 123.2 and equal plans tie. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(TRUSTED_DIGITS).doubleValue()
        : value;
  }
}
