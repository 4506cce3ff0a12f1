package org.transitplan.solvers.lineplan;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.transitplan.solvers.lineplan.Cases.corridor;
import static org.transitplan.solvers.lineplan.Cases.row;
import static org.transitplan.solvers.lineplan.Cases.solve;
import static org.transitplan.solvers.lineplan.Cases.train;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.model.Costs;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Trip;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Control;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Score;
import org.transitplan.solvers.run.Status;

class GoalProgrammeTest {
  private static final LinePlanProblem CORRIDOR =
      corridor(row(null), train(null), Aims.of(Goal.mostDirect()));

  @Test
  void takesTheCheapestOfThePlansThatMeetTheGoals() {
    Result<LinePlan> result = solve(CORRIDOR);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(requireNonNull(result.score()).metrics())
        .containsEntry("cost", 9.0)
        .containsEntry("direct", 300.0);
  }

  @Test
  void agreesWithEnumeration() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (long seed = 0; seed < 60; seed++) {
      LinePlanProblem problem = Cases.random(seed);
      Score best = Enumeration.best(problem);
      Result<LinePlan> result = solve(problem);
      seen.add(result.status());
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(best == null ? Status.INFEASIBLE : Status.OPTIMAL);
      if (best != null) {
        assertThat(requireNonNull(result.score()).rank())
            .as("seed %d", seed)
            .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-6 ? 0 : Double.compare(a, b))
            .isEqualTo(best.rank());
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void withoutDemandNothingRuns() {
    LinePlanProblem empty =
        new LinePlanProblem(
            row(null), Cases.hourly(), List.of(), List.of(), 0, List.of(), 0, CORRIDOR.aims());
    Result<LinePlan> result = solve(empty);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(requireNonNull(result.solution()).services()).isEmpty();
  }

  @Test
  void aStoppedRunGivesThePlanThatItStartedFrom() {
    Control control = new Control();
    control.stop();
    LinePlan start = new LinePlan(List.of(Service.of("ABCD", "Train", 5)), List.of());
    Result<LinePlan> result =
        Planner.solve(new LinePlanKind(), CORRIDOR, Options.defaults(), control, start);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(requireNonNull(result.score()).metrics())
        .containsEntry("cost", 17.0)
        .containsEntry("direct", 300.0);
  }

  @Test
  void aLargePoolGivesABoundAndTheSamePlanOnEveryRun() {
    String stops = "ABCDEFGHIJK";
    SplittableRandom random = new SplittableRandom(1);
    List<Link> links = new ArrayList<>();
    List<Trip> trips = new ArrayList<>();
    for (int i = 1; i < stops.length(); i++) {
      Cases.both(links, "" + stops.charAt(i / 3) + stops.charAt(i), 5 + random.nextInt(20), null);
      for (String other : Cases.letters(stops.substring(0, i))) {
        trips.add(new Trip(stops.substring(i, i + 1), other, random.nextInt(40)));
      }
    }
    Network network = Network.of(Cases.places(stops), links);
    Demand demand = new Demand(60, trips);
    List<Vehicle> fleet =
        IntStream.of(50, 80, 120)
            .mapToObj(
                seats ->
                    Cases.vehicle("V" + seats, null, seats, new Costs(9, 0, 0, 9 + seats / 4.0)))
            .toList();

    Aims aims = Aims.of(Goal.leastCost(), Goal.mostDirect());
    LinePlanProblem problem =
        new LinePlanProblem(network, demand, fleet, List.of(), 100, List.of(), 0, aims);
    Options options = Options.defaults().withIterations(3);
    Result<LinePlan> one = Planner.solve(new LinePlanKind(), problem, options);
    double objective = requireNonNull(one.score()).objective();
    assertThat(one.bound()).isBetween(0.85 * objective, objective);
    assertThat(Planner.solve(new LinePlanKind(), problem, options).solution())
        .isEqualTo(one.solution());
  }
}
