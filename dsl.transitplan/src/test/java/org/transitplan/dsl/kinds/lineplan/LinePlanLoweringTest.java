package org.transitplan.dsl.kinds.lineplan;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.dsl.Plans;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.Terms;

class LinePlanLoweringTest {
  private static final String FILE =
      """
      network N { stops A, B, C  link A -- B time 5 min  link B -- C time 5 min  link C -> A time 20 min }
      demand D on N per 1 h { A -- C: 50 }
      fleet F { vehicle Bus %s }
      lines L on N { %s }
      plan P: line plan { %s }
      """;
  private static final String LINE = "line X: A, B, C";
  private static final String USE = "use L, D, F ";

  private static LinePlanProblem problem(String lines, String settings) {
    return Plans.problem(FILE.formatted("seats 40", lines, settings), LinePlanProblem.class);
  }

  private static List<Goal> goals(String settings) {
    return problem(LINE, USE + settings).aims().goals();
  }

  private static Goal cost(@Nullable Double target, double weight, int priority) {
    return new Goal(Goal.Figure.COST, target, weight, priority);
  }

  private static Goal direct(@Nullable Double target, double weight, int priority) {
    return new Goal(Goal.Figure.DIRECT, target, weight, priority);
  }

  @Test
  void readsTermsLimitsAndKeptLines() {
    LinePlanProblem problem =
        problem(
            LINE + " with Bus time 0.5 h trip cost 2",
            USE + "keep X  detour at most 20%  cost at most 9  direct at least 7");
    assertThat(problem.candidates().get(0).terms())
        .containsExactly(new Terms("Bus", 30.0, null, 2.0));
    assertThat(problem.kept()).containsExactly("X");
    assertThat(problem.detour()).isEqualTo(0.2);
    assertThat(problem.aims()).isEqualTo(new Aims(List.of(Goal.mostDirect()), 9.0, 7.0));
  }

  @Test
  void linesAreGeneratedOnRequestOrIfThereAreNone() {
    assertThat(problem(LINE, USE).generated()).isZero();
    assertThat(problem(LINE + " generate 7", USE).generated()).isEqualTo(7);
    assertThat(problem(LINE, "use D, F").generated()).isEqualTo(LinePlanProblem.USUALLY_GENERATED);
  }

  @Test
  void aBudgetIsSpentOnDirectPassengersUnlessTheCostIsMinimised() {
    assertThat(goals("goal cost 9 weight 3")).containsExactly(cost(9.0, 3, 1), direct(null, 1, 1));
    assertThat(goals("minimise cost")).containsExactly(Goal.leastCost());
  }

  @Test
  void aGoalWithoutAPriorityYieldsToTheFirst() {
    assertThat(goals("goal cost 9  goal direct 30 priority 1"))
        .containsExactly(cost(9.0, 1, 2), direct(30.0, 1, 1));
  }

  @Test
  void twoAimsAreRankedUnlessTheyHaveWeights() {
    assertThat(goals("maximise direct  minimise cost"))
        .containsExactly(direct(null, 1, 1), cost(null, 1, 2));
    assertThat(goals("maximise direct weight 4  minimise cost"))
        .containsExactly(direct(null, 4, 1), cost(null, 1, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count 3                | line X: A, B, C           |                             | 3 | has no seats
          seats 40 cost 3 per km | line X: A, B, C           |                             | 1 | has no length
          seats 40 cost 3 per km | generate                  |                             | 1 | has no length
          seats 40               | line X: A, B, C with Buss |                             | 4 | did you mean "Bus"
          seats 40               | line X: A, B, C back C, A |                             | 4 | return the way it came
          seats 40               | line X: A, B, C, A        |                             | 4 | both ways round
          seats 40               | line X: A, B              |                             | 1 | no candidate line
          seats 40               | line X: A, B, C           | keep Y                      | 5 | no line "Y"
          seats 40               | line X: A, B, C           | keep X departing 6:00       | 5 | no clock times
          seats 40               | line X: A, B, C           | minimise direct             | 5 | cannot minimise direct
          seats 40               | line X: A, B, C           | minimise cost, cost         | 5 | given twice
          seats 40               | line X: A, B, C           | minimise cost operator 2    | 5 | network design
          seats 40               | line X: A, B, C           | goal cost 5 maximise direct | 5 | has goals already
          seats 40               | line X: A, B, C           | direct at least 51          | 5 | only 50 travel
          """)
  void aMistakeGivesOneErrorOnItsLine(
      String vehicle, String lines, @Nullable String settings, int line, String words) {
    assertThat(Plans.error(FILE.formatted(vehicle, lines, USE + requireNonNullElse(settings, ""))))
        .startsWith(line + ":")
        .contains(words);
  }
}
