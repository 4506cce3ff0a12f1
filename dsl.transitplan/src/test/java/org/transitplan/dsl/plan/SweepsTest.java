package org.transitplan.dsl.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.Plans;
import org.transitplan.dsl.Town;
import org.transitplan.dsl.facts.PupilFact;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Trip;

class SweepsTest {
  private static String file(String let, String values) {
    return Town.TEXT + "let x = " + let + "\nsweep S of P { vary x: " + values + " }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1         | 2..4, 9, 4              | 2; 3; 4; 9
      1         | 0.1..0.3 step 0.1       | 0.1; 0.2; 0.3
      5 min     | 3, 90 s, 4 min          | 3 min; 90 s; 4 min
      100%      | 50..100% step 25        | 50%; 75%; 100%
      6:00      | 6:00..6:30 step 15 min  | 6:00; 6:15; 6:30
      5..10 min | 5..8 min, at most 9 min | 5..8 min; at most 9 min
      """)
  void valuesAreSpeltOut(String let, String values, String expected) {
    List<String> spelt = Plans.analyse(file(let, values)).sweeps().get(0).axes().get(0).values();
    assertThat(String.join("; ", spelt)).isEqualTo(expected);
    assertThat(spelt).allMatch(value -> Frontend.value(value) != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5 min | 3, 4                 | missing-unit
      5 min | 3 km                 | wrong-unit
      1     | 1..1000              | needs a step
      1     | 5..1 step 1          | runs upwards
      1     | 1..5 step 0          | runs upwards
      1     | 3 step 1             | only a range
      1     | x                    | plain numbers
      1     | 1..9999999999 step 1 | too-large
      1     | 1 vary x: 2          | already varied
      1     | 1 vary y: 2          | unknown-value
      1     | 1 show cots          | did you mean "cost"?
      """)
  void aFaultySweepSaysWhy(String let, String values, String words) {
    assertThat(Plans.error(file(let, values))).contains(words);
  }

  @Test
  void aValueThatIsOnlyVariedIsUnused() {
    assertThat(Plans.findings(file("1", "1, 2"))).singleElement().asString().contains("unused");
  }

  @Test
  void scalingMultipliesDemandTimesAndLengths() {
    LinePlanProblem problem =
        Plans.problem(
            Town.with("solve", "scale demand by 1.1 scale times by 50% scale lengths by 3 solve"),
            LinePlanProblem.class);
    assertThat(problem.demand().trips()).map(Trip::passengers).containsExactly(440.0, 330.0);
    assertThat(problem.network().links()).contains(new Link("B", "C", Range.exactly(2), 6.0, null));
  }

  @ParameterizedTest
  @CsvSource({"0.5,30", "1.5,90", "2.34,140"})
  void scaledPupilsStayWhole(String factor, int pupils) {
    CompiledPlan<?, ?> plan =
        Plans.analyse(
                Plans.example("school.tplan")
                    .replace("  solve within", "  scale demand by " + factor + " solve within"))
            .plans()
            .get(0);
    assertThat(plan.input().roster().pupils().values().stream().mapToInt(PupilFact::count).sum())
        .isEqualTo(pupils);
  }
}
