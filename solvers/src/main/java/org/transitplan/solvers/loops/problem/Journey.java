package org.transitplan.solvers.loops.problem;

import java.util.List;

/**
 * A loop as its buses run it. Passengers and fuel are totals over those buses.
 *
 * @param calls the hub, each stop served, and the hub again
 * @param seats on all of the loop's buses
 */
public record Journey(Loop loop, List<Call> calls, double seats, double litres) {
  public Journey {
    calls = List.copyOf(calls);
  }

  /**
   * A call at a stop.
   *
   * @param via the places passed without a call since the last one
   * @param km the distance from the hub
   * @param aboard the passengers on leaving
   */
  public record Call(
      String stop,
      List<String> via,
      double arrivalMinutes,
      double km,
      double alighting,
      double boarding,
      double aboard) {
    public Call {
      via = List.copyOf(via);
    }
  }

  /** The calls between leaving the hub and returning. */
  public List<Call> served() {
    return calls.subList(1, calls.size() - 1);
  }

  /** The return to the hub. */
  public Call end() {
    return calls.get(calls.size() - 1);
  }

  /** The most passengers aboard at once. */
  public double peak() {
    return calls.stream().mapToDouble(Call::aboard).max().orElse(0);
  }

  /** The sum of arrivals over stops and buses. */
  public double arrivalMinutes() {
    return loop.buses() * served().stream().mapToDouble(Call::arrivalMinutes).sum();
  }
}
