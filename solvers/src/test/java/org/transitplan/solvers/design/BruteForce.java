package org.transitplan.solvers.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.DesignRules;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.design.problem.DesignSolution.Service;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.run.Score;

/** The best objective of a tiny problem, by putting every design before the rules. */
final class BruteForce {
  private BruteForce() {}

  /**
   * Infinite if no design is valid. Under total cost, each line tries each of the given
   * frequencies.
   */
  static double best(DesignProblem problem, double... frequencies) {
    List<List<String>> lines =
        problem.limits().free()
            ? paths(problem.network())
            : problem.candidates().stream().map(Line::out).toList();
    Travel travel = new Travel(problem.network());
    List<List<String>> allowed =
        lines.stream()
            .filter(line -> problem.limits().stops().contains(line.size(), 0))
            .map(line -> quickerWay(travel, line))
            .toList();
    return best(problem, allowed, List.of(), frequencies);
  }

  private static double best(
      DesignProblem problem, List<List<String>> open, List<Service> chosen, double[] frequencies) {
    Score score = DesignRules.score(problem, new DesignSolution(chosen, null));
    double best = score.valid() ? score.objective() : Double.POSITIVE_INFINITY;
    for (int next = 0;
        next < open.size() && chosen.size() < problem.limits().count().high();
        next++) {
      for (int i = 0; i < Math.max(1, frequencies.length); i++) {
        List<Service> more = new ArrayList<>(chosen);
        more.add(
            new Service(
                "L" + more.size(),
                open.get(next),
                frequencies.length == 0 ? null : frequencies[i]));
        best =
            Math.min(best, best(problem, open.subList(next + 1, open.size()), more, frequencies));
      }
    }
    return best;
  }

  private static List<String> quickerWay(Travel travel, List<String> stops) {
    ToDoubleFunction<List<String>> minutes =
        line ->
            IntStream.range(1, line.size())
                .mapToDouble(
                    i -> travel.minutes(travel.index(line.get(i - 1)), travel.index(line.get(i))))
                .sum();
    return Stream.of(stops, Line.of("", stops).back())
        .min(Comparator.comparingDouble(minutes))
        .orElseThrow();
  }

  /** Every path over two-way links, from one of its ends. */
  static List<List<String>> paths(Network network) {
    Travel travel = new Travel(network);
    List<List<String>> paths =
        new ArrayList<>(network.places().stream().map(place -> List.of(place.name())).toList());
    for (int i = 0; i < paths.size(); i++) {
      List<String> path = paths.get(i);
      for (Link link : network.links()) {
        if (link.from().equals(path.get(path.size() - 1))
            && !path.contains(link.to())
            && travel.link(link.to(), link.from()) != null) {
          paths.add(Stream.concat(path.stream(), Stream.of(link.to())).toList());
        }
      }
    }
    return paths.stream()
        .filter(path -> path.get(0).compareTo(path.get(path.size() - 1)) < 0)
        .toList();
  }
}
