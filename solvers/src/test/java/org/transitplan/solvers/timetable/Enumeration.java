package org.transitplan.solvers.timetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.run.Score;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.Service;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.TimetableRules;
import org.transitplan.solvers.timetable.problem.TimetableSolution;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/** Tries every timetable on half minutes against the rules. It shares nothing with the methods. */
final class Enumeration {
  private static final int MOST_TIMETABLES = 2500;

  private final TimetableProblem problem;
  private final Travel travel;
  private boolean tooLarge;

  private Enumeration(TimetableProblem problem) {
    this.problem = problem;
    travel = new Travel(problem.network());
  }

  /** The least objective, infinite if no timetable is valid; empty if there are too many to try. */
  static OptionalDouble optimum(TimetableProblem problem) {
    Enumeration enumeration = new Enumeration(problem);
    List<List<Bus>> timetables = List.of(List.of());
    for (Service service : problem.services()) {
      timetables =
          enumeration.product(timetables, enumeration.validLines(service), (one, other) -> true);
    }
    if (enumeration.tooLarge) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        timetables.stream()
            .map(buses -> TimetableRules.score(problem, new TimetableSolution(buses)))
            .filter(Score::valid)
            .mapToDouble(Score::objective)
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  private List<List<Bus>> validLines(Service service) {
    Circuit circuit = new Circuit(service.line());
    int atSecond = service.busesAtSecondTerminal(problem.operation());
    List<List<Bus>> lines =
        product(
            convoys(service, circuit, 0, service.buses() - atSecond),
            convoys(service, circuit, circuit.turn(), atSecond),
            (one, other) -> true);
    TimetableProblem alone =
        new TimetableProblem(
            problem.network(), List.of(service), List.of(), List.of(), problem.operation());
    return lines.stream()
        .filter(buses -> TimetableRules.score(alone, new TimetableSolution(buses)).valid())
        .toList();
  }

  /** The buses from one terminal, which reach the next stop a headway apart. */
  private List<List<Bus>> convoys(Service service, Circuit circuit, int origin, int buses) {
    List<List<Bus>> convoys = List.of(List.of());
    Range running = circuit.runningMinutes(origin, travel);
    double start = problem.operation().startMinutes();
    for (int bus = 1; bus <= buses; bus++) {
      List<List<Bus>> days = new ArrayList<>();
      for (double leaves :
          halves(new Range(start, start + bus * service.headwayMinutes().high()))) {
        drive(
            service, circuit, origin, List.of(new Call(circuit.stop(origin), null, leaves)), days);
      }
      convoys =
          product(
              convoys,
              days,
              (ahead, next) ->
                  ahead.isEmpty()
                      ? firstArrival(next)
                          <= start + running.low() + service.headwayMinutes().high()
                      : service
                          .headwayMinutes()
                          .contains(firstArrival(next) - firstArrival(ahead), 0));
    }
    return convoys;
  }

  private static double firstArrival(List<Bus> buses) {
    return Objects.requireNonNull(buses.get(buses.size() - 1).calls().get(1).arrival());
  }

  private void drive(
      Service service, Circuit circuit, int position, List<Call> calls, List<List<Bus>> days) {
    tooLarge |= days.size() > MOST_TIMETABLES;
    double left = Objects.requireNonNull(calls.get(calls.size() - 1).departure());
    String stop = circuit.stop(position + 1);
    for (double running : halves(circuit.runningMinutes(position, travel))) {
      double arrival = left + running;
      if (tooLarge || arrival % 1 != 0) {
        continue;
      }
      if (calls.size() == circuit.size() * service.cycles()) {
        days.add(
            List.of(
                new Bus(service.name(), joined(calls, List.of(new Call(stop, arrival, null))))));
        continue;
      }
      for (double stay :
          halves(
              circuit.terminal(position + 1)
                  ? service.restMinutes()
                  : Range.exactly(problem.operation().dwellMinutes()))) {
        drive(
            service,
            circuit,
            position + 1,
            joined(calls, List.of(new Call(stop, arrival, arrival + stay))),
            days);
      }
    }
  }

  private List<List<Bus>> product(
      List<List<Bus>> firsts, List<List<Bus>> seconds, BiPredicate<List<Bus>, List<Bus>> fit) {
    List<List<Bus>> all = new ArrayList<>();
    for (List<Bus> first : firsts) {
      tooLarge |= all.size() > MOST_TIMETABLES;
      if (tooLarge) {
        return List.of();
      }
      seconds.stream()
          .filter(second -> fit.test(first, second))
          .forEach(second -> all.add(joined(first, second)));
    }
    return all;
  }

  private static double[] halves(Range range) {
    return IntStream.rangeClosed((int) (2 * range.low()), (int) (2 * range.high()))
        .mapToDouble(half -> half / 2.0)
        .toArray();
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
