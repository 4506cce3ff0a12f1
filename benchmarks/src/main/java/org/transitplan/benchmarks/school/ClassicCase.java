package org.transitplan.benchmarks.school;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.problem.SchoolProblem;
import org.transitplan.solvers.school.problem.SchoolSolution;
import org.transitplan.solvers.school.tours.Evaluator;
import org.transitplan.solvers.school.tours.SolutionWriter;
import org.transitplan.solvers.school.tours.Tour;
import org.transitplan.solvers.school.tours.Visit;

/**
 * A case with one school at its depot, as routing libraries take it. Node 0 is the depot and the
 * others are stops. Times are tenths of a minute, in which the public cases are whole.
 */
final class ClassicCase {
  static final double UNITS = 10;

  final int size;
  final int seats;
  final boolean timed;
  final long[][] drive;
  final long[] pupils;
  final long[] service;
  final long[] opens;
  final long[] closes;

  private final Instance instance;

  ClassicCase(SchoolProblem problem) {
    instance = new Instance(problem);
    size = instance.parties.length + 1;
    seats = instance.buses.get(0).seats().total();
    timed = instance.hasWindows();
    drive = new long[size][];
    Arrays.setAll(drive, from -> byNode(to -> instance.times.minutes(place(from), place(to))));
    pupils =
        IntStream.range(0, size)
            .mapToLong(node -> node == 0 ? 0 : instance.parties[node - 1].count)
            .toArray();
    service = byNode(node -> instance.atStop.minutes(pupils[node]));
    opens = byNode(node -> Math.max(0, instance.hours.opens(place(node), 0)));
    closes = byNode(node -> instance.hours.closes(place(node), 0));
  }

  /** The solution that drives these routes of nodes. It leaves out any route that breaks a rule. */
  SchoolSolution solution(List<List<Integer>> routes) {
    Evaluator evaluator = new Evaluator(instance);
    List<Tour> tours = new ArrayList<>();
    for (List<Integer> route : routes) {
      Stream<Visit> stops =
          route.stream()
              .map(node -> Visit.of(place(node), instance.parties[node - 1], (int) pupils[node]));
      Tour tour =
          evaluator.tour(
              instance.buses.get(0),
              Stream.concat(stops, Stream.of(Visit.empty(0))).toArray(Visit[]::new));
      if (tour != null) {
        tours.add(tour);
      }
    }
    return new SolutionWriter(instance).write(tours);
  }

  private int place(int node) {
    return node == 0 ? instance.buses.get(0).depot() : instance.parties[node - 1].anchor;
  }

  private long[] byNode(IntToDoubleFunction minutes) {
    return IntStream.range(0, size)
        .mapToLong(node -> Math.round(UNITS * minutes.applyAsDouble(node)))
        .toArray();
  }
}
