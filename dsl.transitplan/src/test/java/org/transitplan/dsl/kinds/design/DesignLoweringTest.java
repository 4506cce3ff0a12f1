package org.transitplan.dsl.kinds.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.dsl.Plans;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.problem.LineLimits;
import org.transitplan.solvers.design.problem.Operation;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Vehicle;

class DesignLoweringTest {
  private static final String TOWN =
      """
      network Town {
        stops A, B, C, D
        link A -- B time 4 min  link B -- C time 6 min  link B -- D time 3 min  link C -- D time 2 min
      }
      demand Peak on Town per 2 h { A -- C: 100  A -> D: 300 }
      fleet Buses { vehicle Bus seats 50 }
      fleet Mixed { vehicle Big seats 80  vehicle Small seats 20 }
      lines Given on Town { line X: A, B, C  line Y: B, D }
      lines Open on Town { line X: A, B, C  generate }
      lines More on Town { line L1: A, B, C  generate 3 }
      lines Round on Town { line X: A, B, C  line R: B, C, D, B  line Y: B, D }
      """;

  private static String plan(String settings) {
    return TOWN + "plan P: network design { " + settings + " }\n";
  }

  private static DesignProblem problem(String settings) {
    return Plans.problem(plan(settings), DesignProblem.class);
  }

  @Test
  void theDefaultIsTripTimeWithFreeLines() {
    DesignProblem problem = problem("use Peak");
    assertThat(problem.goal()).isEqualTo(Goal.TRIP_TIME);
    assertThat(problem.transferPenaltyMinutes()).isEqualTo(5);
    assertThat(problem.limits())
        .isEqualTo(
            new LineLimits(Range.atLeast(1), Range.atLeast(2), true, false, List.of(), null));
  }

  @Test
  void everySettingReachesTheProblem() {
    DesignProblem problem =
        problem(
            """
            use Peak, Given, Buses  lines 1..2  stops per line at most 3  serve every stop  keep Y
            minimise total cost passenger 2 operator 12  route time at most 1 h
            transfer penalty 90 s  unserved trip 2 h  frequency 2..20 per hour  load factor 125%
            """);
    assertThat(problem.limits())
        .isEqualTo(
            new LineLimits(new Range(1, 2), Range.atMost(3), false, true, List.of("Y"), 60.0));
    assertThat(problem.transferPenaltyMinutes()).isEqualTo(1.5);
    assertThat(problem.unservedTripMinutes()).isEqualTo(120);
    assertThat(problem.operation())
        .isEqualTo(new Operation(Vehicle.of("Bus", null, 50), new Range(2, 20), 1.25, 2, 12));
  }

  @Test
  void generateFreesTheLinesOrAddsSoManyCandidates() {
    assertThat(problem("use Peak, Open  keep X").limits().free()).isTrue();
    DesignProblem more = problem("use Peak, More");
    assertThat(more.limits().free()).isFalse();
    assertThat(more.candidates()).extracting(Line::name).containsExactly("L1", "L2", "L3", "L4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      use Peak  minimise buses                                    | bad-setting: a network design cannot minimise buses
      use Peak  minimise trip time, route time                    | bad-setting: a network design minimises one figure
      use Peak  minimise trip time operator 3                     | bad-setting: only total cost has weights
      use Peak  minimise total cost                               | missing-block: total cost depends on the buses
      use Peak, Mixed  minimise total cost                        | conflict: a network design runs one type of vehicle
      use Peak, Buses  minimise total cost passenger 0 operator 0 | bad-number: both weights are 0
      use Peak, Buses  minimise total cost operator 0             | bad-number: if buses cost nothing
      use Peak  lines 0                                           | bad-range: a design needs a line
      use Peak  lines 6000                                        | too-large: a network design can make 5,000 lines
      use Peak  stops per line 1                                  | bad-range: a line needs two stops
      use Peak  keep X                                            | unknown-line: there is no line "X" to keep
      use Peak, Given  keep Z                                     | unknown-line: there is no line "Z" in Given
      use Peak, Given  keep X departing 6:00                      | bad-setting: a network design has no clock times
      use Peak, Given  lines 3                                    | infeasible: P
      """)
  void mistakesAreNamed(String settings, String message) {
    assertThat(Plans.error(plan(settings))).startsWith("12:").contains(message);
  }

  @Test
  void whatHasNoEffectIsPointedOutUnlessItIsInherited() {
    assertThat(Plans.findings(plan("use Peak, Round  load factor 2")))
        .filteredOn(finding -> finding.contains("ignored-input"))
        .satisfiesExactly(
            ring -> assertThat(ring).contains("cannot choose R"),
            load -> assertThat(load).contains("\"load factor\" has no effect"));
    assertThat(
            Plans.findings(
                plan("use Peak, Buses  load factor 2  minimise total cost")
                    + "plan Q extends P { minimise trip time }"))
        .noneMatch(finding -> finding.contains("ignored-input"));
  }
}
