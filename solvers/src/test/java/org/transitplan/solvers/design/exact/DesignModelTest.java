package org.transitplan.solvers.design.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.transitplan.solvers.design.DesignKind;
import org.transitplan.solvers.design.RandomTowns;
import org.transitplan.solvers.design.Towns;
import org.transitplan.solvers.design.core.Instance;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.Goal;

class DesignModelTest {
  @ParameterizedTest
  @EnumSource(names = {"TRIP_TIME", "ROUTE_TIME"})
  void theModelHasTheSameOptimumAsTheProof(Goal goal) {
    Loader.loadNativeLibraries();
    int solved = 0;
    for (int seed = 0; seed < 20; seed++) {
      DesignProblem problem = new RandomTowns(seed, 4).tiny(goal, true);
      if (new DesignKind().obstacles(problem).isEmpty()) {
        MPSolutionResponse answer =
            MPSolver.solveWithProto(
                MPModelRequest.newBuilder()
                    .setModel(DesignModel.of(new Instance(problem)).orElseThrow().proto())
                    .setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
                    .build());
        double optimum =
            answer.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL
                ? answer.getObjectiveValue()
                : Double.POSITIVE_INFINITY;
        assertThat(optimum)
            .as("seed %d", seed)
            .isCloseTo(Proofs.bestWithoutSearch(problem), within(1e-4));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(10);
  }

  @Test
  void theFilesNameLinesAndStopsAndTotalCostHasNone() {
    DesignProblem problem = Towns.among(Towns.town("AB1 BC2", "AC10"), "AB BC ABC");
    assertThat(new DesignKind().export(problem))
        .containsOnlyKeys("model.lp", "model.mps")
        .hasEntrySatisfying(
            "model.lp", text -> assertThat(text).contains("runs_ABC", "board_from_A_on_BC_at_B"));
    assertThat(new DesignKind().export(problem.withOperation(Towns.buses()))).isEmpty();
  }
}
