package org.transitplan.solvers.timetable.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/**
 * How the passengers of a transfer fare.
 *
 * @param connected the passengers who get an onward bus
 * @param minutes the sum of their waits
 * @param missed the passengers who get none
 */
public record Waits(double connected, double minutes, double missed) {
  /** The waits under a timetable, in the order of the problem's transfers. */
  public static List<Waits> byTransfer(TimetableProblem problem, TimetableSolution solution) {
    Map<String, List<Bus>> buses = new HashMap<>();
    solution
        .buses()
        .forEach(bus -> buses.computeIfAbsent(bus.line(), line -> new ArrayList<>()).add(bus));
    Travel travel = new Travel(problem.network());
    for (KeptLine kept : problem.kept()) {
      buses.put(
          kept.line().name(),
          new Circuit(kept.line()).trips(kept, travel, problem.operation().dwellMinutes()));
    }
    Map<String, LineCalls> lines = new HashMap<>();
    Circuit.of(problem)
        .forEach(
            (name, circuit) ->
                lines.put(name, new LineCalls(circuit, buses.getOrDefault(name, List.of()))));
    return problem.transfers().stream()
        .map(
            transfer ->
                of(
                    transfer,
                    problem.operation(),
                    calls(lines, transfer.from()),
                    calls(lines, transfer.to())))
        .toList();
  }

  public static Waits total(List<Waits> all) {
    return new Waits(
        all.stream().mapToDouble(Waits::connected).sum(),
        all.stream().mapToDouble(Waits::minutes).sum(),
        all.stream().mapToDouble(Waits::missed).sum());
  }

  /** The mean wait of those who get an onward bus; 0 if nobody does. */
  public double meanMinutes() {
    return connected == 0 ? 0 : minutes / connected;
  }

  /** The passenger minutes, with the price of those who are left behind. */
  public double cost(Operation operation) {
    return minutes + missed * operation.missedMinutes();
  }

  private static List<Call> calls(Map<String, LineCalls> lines, Transfer.Side side) {
    return Objects.requireNonNull(lines.get(side.line()), () -> "there is no line " + side.line())
        .at(side);
  }

  private static Waits of(
      Transfer transfer, Operation operation, List<Call> feeders, List<Call> onward) {
    TreeMap<Double, Double> arrivalByDeparture = new TreeMap<>();
    for (Call call : onward) {
      if (call.departure() != null) {
        arrivalByDeparture.merge(
            call.departure(),
            call.arrival() == null ? call.departure() : call.arrival(),
            Math::min);
      }
    }
    int connected = 0;
    int missed = 0;
    double minutes = 0;
    for (Call feeder : feeders) {
      if (feeder.arrival() == null) {
        continue;
      }
      double ready = feeder.arrival() + operation.alightingMinutes() + transfer.walkMinutes();
      Map.Entry<Double, Double> caught =
          arrivalByDeparture.ceilingEntry(ready - TimetableRules.INSTANT_MINUTES);
      if (caught == null) {
        missed++;
      } else {
        connected++;
        minutes += Math.max(0, caught.getValue() - ready);
      }
    }
    return new Waits(
        connected * transfer.passengers(),
        minutes * transfer.passengers(),
        missed * transfer.passengers());
  }
}
