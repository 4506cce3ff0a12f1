package org.transitplan.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.transitplan.solvers.design.exact.Proofs;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.problem.Operation;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;

/**
 * Every method against all designs of tiny random towns. The planner also puts each result before
 * the rules.
 */
class DesignEnumerationTest {
  private static final int CASES = 24;

  @ParameterizedTest
  @EnumSource(Goal.class)
  void methodsAgreeWithEnumeration(Goal goal) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < CASES; seed++) {
      DesignProblem problem = new RandomTowns(seed, 5 + seed % 2).tiny(goal, true);
      Operation operation = problem.operation();
      double best =
          operation == null
              ? BruteForce.best(problem)
              : BruteForce.best(problem, operation.frequencyPerHour().low());
      Result<DesignSolution> exact = Towns.solve(problem, Method.EXACT, 5000);
      seen.add(exact.status());
      assertThat(exact.status())
          .as("seed %d", seed)
          .isEqualTo(Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(objective(exact)).as("exact, seed %d", seed).isCloseTo(best, within(1e-6));
      Result<DesignSolution> search = Towns.solve(problem, Method.SEARCH, 8000);
      assertThat(objective(search)).as("search, seed %d", seed).isCloseTo(best, within(1e-6));
      assertThat(search.reasons().isEmpty())
          .as("reasons, seed %d", seed)
          .isEqualTo(Double.isFinite(best));
      double genetic =
          objective(
              Planner.solve(
                  new DesignKind(),
                  problem,
                  Options.defaults()
                      .withMethod(Method.GENETIC)
                      .withThreads(1)
                      .withIterations(1500)
                      .withParameters(Map.of("generations", 4.0))));
      // Generated candidates need not hold the best lines.
      assertThat(genetic)
          .as("genetic, seed %d", seed)
          .isBetween(best - 1e-6, problem.limits().free() ? Double.POSITIVE_INFINITY : best + 1e-6);
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void freeFrequenciesBeatAGridAndRespectTheBound() {
    for (int seed = 0; seed < 16; seed++) {
      DesignProblem problem = new RandomTowns(seed, 4).tiny(Goal.TOTAL_COST, false);
      problem = problem.withLimits(problem.limits().withCount(new Range(1, 2)));
      double grid = BruteForce.best(problem, 2, 4, 6, 9, 13);
      for (Method method : List.of(Method.EXACT, Method.SEARCH)) {
        Result<DesignSolution> result = Towns.solve(problem, method, 3000);
        assertThat(objective(result))
            .as("%s, seed %d", method, seed)
            .isLessThanOrEqualTo(grid + 1e-3);
        assertThat(Objects.requireNonNullElse(result.bound(), 0.0))
            .isLessThanOrEqualTo(objective(result) + 1e-6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void theProofAloneFindsTheBest(Goal goal) {
    for (int seed = 100; seed < 100 + CASES; seed++) {
      DesignProblem problem = new RandomTowns(seed, 5).tiny(goal, true);
      Operation operation = problem.operation();
      double best =
          operation == null
              ? BruteForce.best(problem)
              : BruteForce.best(problem, operation.frequencyPerHour().low());
      assertThat(Proofs.bestWithoutSearch(problem))
          .as("seed %d", seed)
          .isCloseTo(best, within(1e-6));
    }
  }

  private static double objective(Result<DesignSolution> result) {
    return result.score() == null ? Double.POSITIVE_INFINITY : result.score().objective();
  }
}
