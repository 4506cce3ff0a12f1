package org.transitplan.solvers.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.design.problem.DesignSolution.Service;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.problem.LineLimits;
import org.transitplan.solvers.design.problem.Operation;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Trip;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Result;

/** Small problems from short texts, in which every stop is a letter. */
public final class Towns {
  public static final LineLimits FREE =
      new LineLimits(Range.atLeast(1), Range.atLeast(2), true, false, List.of(), null);

  private Towns() {}

  /**
   * Links such as {@code AB4 BC2}, both ways, or {@code A>B4}, one way; trips per hour such as
   * {@code AC100}.
   */
  public static DesignProblem town(String links, String trips) {
    List<Link> all = new ArrayList<>();
    for (String word : words(links)) {
      String plain = word.replace(">", "");
      all.add(
          Link.of(
              plain.substring(0, 1),
              plain.substring(1, 2),
              Double.parseDouble(plain.substring(2))));
      if (plain.equals(word)) {
        all.add(all.get(all.size() - 1).reversed());
      }
    }
    List<Place> places =
        letters((links + trips).replaceAll("[^A-Z]", "")).stream()
            .distinct()
            .sorted()
            .map(Place::stop)
            .toList();
    List<Trip> demand =
        words(trips).stream()
            .map(
                word ->
                    new Trip(
                        word.substring(0, 1),
                        word.substring(1, 2),
                        Double.parseDouble(word.substring(2))))
            .toList();
    return new DesignProblem(
        Network.of(places, all),
        new Demand(60, demand),
        List.of(),
        FREE,
        Goal.TRIP_TIME,
        5,
        null,
        null);
  }

  /** Only these candidates, such as {@code ABC BD}, each named by its stops. */
  public static DesignProblem among(DesignProblem problem, String lines) {
    LineLimits limits = problem.limits();
    return problem
        .withCandidates(words(lines).stream().map(word -> Line.of(word, letters(word))).toList())
        .withLimits(
            new LineLimits(
                limits.count(),
                limits.stops(),
                false,
                limits.serveEveryStop(),
                limits.keep(),
                limits.routeMinutes()));
  }

  public static DesignProblem with(
      DesignProblem problem, Goal goal, @Nullable Double unservedMinutes) {
    return new DesignProblem(
        problem.network(),
        problem.demand(),
        problem.candidates(),
        problem.limits(),
        goal,
        problem.transferPenaltyMinutes(),
        unservedMinutes,
        problem.operation());
  }

  /** Buses of 50 seats, whose minute costs ten of a passenger's. */
  public static Operation buses() {
    return new Operation(Vehicle.of("Bus", null, 50), Range.ANY, 1, 1, 10);
  }

  /** Lines such as {@code ABC BD}, with a frequency each or none. */
  public static DesignSolution design(String lines, double... frequencies) {
    List<String> words = words(lines);
    return new DesignSolution(
        IntStream.range(0, words.size())
            .mapToObj(
                i ->
                    new Service(
                        words.get(i),
                        letters(words.get(i)),
                        i < frequencies.length ? frequencies[i] : null))
            .toList(),
        null);
  }

  public static Result<DesignSolution> solve(
      DesignProblem problem, Method method, long iterations) {
    return Planner.solve(
        new DesignKind(),
        problem,
        Options.defaults().withMethod(method).withThreads(2).withIterations(iterations));
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.split(" "));
  }

  private static List<String> letters(String word) {
    return word.chars().mapToObj(Character::toString).toList();
  }
}
