package org.transitplan.solvers.design;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.transitplan.solvers.design.Towns.FREE;
import static org.transitplan.solvers.design.Towns.among;
import static org.transitplan.solvers.design.Towns.buses;
import static org.transitplan.solvers.design.Towns.town;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.design.problem.DesignSolution.Service;
import org.transitplan.solvers.design.problem.DesignSolution.Tried;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.problem.Operation;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Control;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;

class DesignMethodsTest {
  private static final DesignKind KIND = new DesignKind();

  private static DesignProblem city(Goal goal, int size) {
    return Towns.with(new RandomTowns(7, size).plain(goal, 8), goal, 200.0);
  }

  private static DesignSolution solution(DesignProblem problem, Method method) {
    return requireNonNull(Towns.solve(problem, method, 3000).solution());
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void theSameSeedThreadsAndIterationsGiveTheSameDesign(Goal goal) {
    for (Method method : KIND.methods().keySet()) {
      assertThat(Towns.solve(city(goal, 12), method, 600).solution())
          .isNotNull()
          .isEqualTo(Towns.solve(city(goal, 12), method, 600).solution());
    }
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void aStoppedRunStillGivesADesign(Goal goal) {
    Control control = new Control();
    control.stop();
    for (Method method : KIND.methods().keySet()) {
      assertThat(
              Planner.solve(
                      KIND,
                      city(goal, 20),
                      Options.defaults().withMethod(method).withSeconds(3600.0),
                      control,
                      null)
                  .solution())
          .isNotNull();
    }
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void aSearchImprovesOnItsStart(Goal goal) {
    DesignProblem problem = city(goal, 14).withLimits(FREE.withCount(Range.exactly(5)));
    Result<DesignSolution> poor = Towns.solve(problem, Method.GENETIC, 5);
    Result<DesignSolution> better =
        Planner.solve(
            KIND,
            problem,
            Options.defaults().withThreads(1).withIterations(2000),
            new Control(),
            poor.solution());
    assertThat(requireNonNull(better.score()).objective())
        .isLessThan(requireNonNull(poor.score()).objective());
  }

  @Test
  void searchRaisesAFrequencyWhereThatPaysAndGeneticDoesNot() {
    DesignProblem problem = among(town("AB5", "AB100"), "AB").withOperation(buses());
    assertThat(solution(problem, Method.GENETIC).lines().get(0).frequency())
        .isCloseTo(2, within(1e-6));
    assertThat(solution(problem, Method.SEARCH).lines().get(0).frequency())
        .isCloseTo(Math.sqrt(30.0 * 100 / (10 * 10)), within(1e-6));
    assertThat(Towns.solve(problem, Method.EXACT, 100).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void spareBusesGoWhereTheySaveMost() {
    DesignProblem problem =
        among(town("AB30 BC30", "AB50 BC10"), "AB BC")
            .withOperation(new Operation(Vehicle.of("Bus", 6, 50), Range.ANY, 1, 1, 0));
    assertThat(solution(problem, Method.SEARCH).lines())
        .extracting(Service::frequency)
        .containsExactly(4.0, 2.0);
  }

  @Test
  void totalCostWithManyTripsBeatsGenetic() {
    DesignProblem problem =
        Towns.with(new RandomTowns(3, 80).plain(Goal.TOTAL_COST, 12), Goal.TOTAL_COST, 300.0)
            .withLimits(FREE.withCount(Range.exactly(12)).withStops(Range.atMost(20)));
    assertThat(requireNonNull(Towns.solve(problem, Method.SEARCH, 1000).score()).objective())
        .isLessThan(requireNonNull(Towns.solve(problem, Method.GENETIC, 10).score()).objective());
  }

  @Test
  void eachNumberOfLinesIsTried() {
    DesignProblem problem =
        town("AB1 BC1 BD1", "AC1 AD1 CD1").withLimits(FREE.withCount(new Range(1, 3)));
    DesignSolution solution = solution(problem, Method.SEARCH);
    assertThat(solution.tried()).extracting(Tried::lines).containsExactly(2, 3);
    assertThat(solution.tried())
        .extracting(tried -> Math.round(3 * tried.objective()))
        .containsExactly(11L, 6L);
    assertThat(DesignKind.shortestPathBound(problem)).isCloseTo(2, within(1e-9));
  }

  @Test
  void linesEndWhereTheyStopBeingOfUse() {
    assertThat(solution(town("AB1 BC1 CD1 DE1", "BD1"), Method.SEARCH).lines())
        .containsExactly(new Service("L1", List.of("B", "C", "D"), null));
  }

  @Test
  void keptLinesKeepTheirNamesAmongNewOnes() {
    DesignProblem problem =
        town("AB1 BC1", "BC1")
            .withCandidates(List.of(Line.of("L1", List.of("B", "A"))))
            .withLimits(FREE.withKeep(List.of("L1")));
    assertThat(solution(problem, Method.SEARCH).lines())
        .containsExactly(
            new Service("L1", List.of("B", "A"), null), new Service("L2", List.of("B", "C"), null));
  }

  @Test
  void generatedCandidatesAreNewAllowedAndServeEveryStop() {
    DesignProblem problem =
        DesignKind.withGeneratedCandidates(
            among(
                city(Goal.TRIP_TIME, 20)
                    .withLimits(FREE.withStops(new Range(3, 6)).withServeEveryStop(true)),
                ""),
            30);
    assertThat(problem.candidates()).hasSize(30);
    assertThat(
            KIND.score(
                    problem,
                    new DesignSolution(
                        problem.candidates().stream()
                            .map(line -> new Service(line.name(), line.out(), null))
                            .toList(),
                        null))
                .broken())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "GENETIC", "EXACT"})
  void noDemandAndNothingToChooseAreNoTrouble(Method method) {
    assertThat(Towns.solve(town("AB1", "").withOperation(buses()), method, 100).solution())
        .isNotNull();
    assertThat(
            solution(
                    among(town("AB1", "AB1").withLimits(FREE.withKeep(List.of("AB"))), "AB"),
                    method)
                .lines())
        .hasSize(1);
  }

  @Test
  void onlyAFewCandidatesAreProvenByDefault() {
    assertThat(KIND.preferred(among(town("AB1 BC1", "AC1"), "AB BC ABC"))).isEqualTo(Method.EXACT);
    assertThat(KIND.preferred(town("AB1 BC1", "AC1"))).isEqualTo(Method.SEARCH);
  }
}
