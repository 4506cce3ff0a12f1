package org.transitplan.solvers.lineplan;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Candidate;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.model.Trip;

class ExportTest {
  /** The names collide once they are made safe, and a count of 2 is exactly enough. */
  private static final LinePlanProblem PROBLEM =
      new LinePlanProblem(
          Cases.row(null),
          Cases.hourly(new Trip("A", "C", 300)),
          List.of(Cases.train(2)),
          List.of(
              Candidate.of("خط یک", List.of("A", "B")),
              Candidate.of("خط\nدو", List.of("B", "C")),
              Candidate.of("Gare: Nord é", List.of("A", "B", "C"))),
          0,
          List.of(),
          0,
          Aims.of(new Goal(Goal.Figure.COST, 5.0, 2, 1), Goal.mostDirect()));

  private static String file(String name) {
    return requireNonNull(new LinePlanKind().export(PROBLEM).get(name));
  }

  @Test
  void anotherReaderFindsTheSameOptimum() {
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(file("model.mps"))).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solver.getObjectiveValue()).isCloseTo(6, within(1e-6));
  }

  @Test
  void namesAreSafeAndNumbersUnrounded() {
    assertThat(file("model.lp").lines())
        .contains(
            "\\ runs_Train.2 is runs خط دو Train",
            " objective: + 1 changing_A_C + 2 cost_over_goal",
            " ride_A_C_Gare_Nord_e: + 1 direct_A_C_Gare_Nord_e - 300 runs_Gare_Nord_e_Train <= 0",
            " 0 <= more_departures_Train <= 2");
    assertThat(file("model.lp")).contains("count_Train: + 0.3333333333333333 runs_Train");
  }
}
