package org.transitplan.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.transitplan.solvers.design.Towns.FREE;
import static org.transitplan.solvers.design.Towns.among;
import static org.transitplan.solvers.design.Towns.buses;
import static org.transitplan.solvers.design.Towns.town;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;
import org.transitplan.solvers.run.Subject;

class DesignInfeasibilityTest {
  private static final DesignProblem ROW = town("AB5 BC5 CD5 DE5", "AE600");

  private static Reason obstacle(DesignProblem problem) {
    List<Reason> reasons = new DesignKind().obstacles(problem);
    assertThat(reasons).hasSize(1);
    return reasons.get(0);
  }

  @Test
  void aDisconnectedNetworkNamesTheStopsThatAreCutOff() {
    Reason reason = obstacle(town("AB1 BC1 DE1 C>D1", "AE10"));
    assertThat(reason.message())
        .startsWith(
            "the trip from A to E cannot be made, for no link that runs both ways joins stops D and E to the other stops");
    assertThat(reason.subjects()).contains(Subject.trip("A", "E"));
    assertThat(obstacle(town("AB1 B>C1", "AC10")).message()).startsWith("no line can serve stop C");
  }

  @Test
  void aStopOnNoCandidateIsNamedWithTheCandidateThatNearlyServesIt() {
    Reason reason = obstacle(among(ROW.withLimits(FREE.withStops(new Range(3, 4))), "ABCD DE"));
    assertThat(reason.message()).startsWith("no candidate serves stop E (line DE has 2 stops");
    assertThat(reason.subjects()).containsExactly(Subject.place("E"));
  }

  @Test
  void limitsOnLinesSayWhatWouldDo() {
    assertThat(
            obstacle(
                    town("AB1 BC1 CD1 DE1", "AB1 BC1 CD1 DE1")
                        .withLimits(FREE.withCount(Range.atMost(1)).withStops(Range.atMost(3))))
                .message())
        .contains("at least 2 of them; allow that many, not 1");
    assertThat(
            obstacle(town("AB1 AC1 AD1", "BC1 CD1").withLimits(FREE.withCount(Range.atMost(1))))
                .message())
        .startsWith("stops B, C and D are dead ends");
    assertThat(obstacle(ROW.withLimits(FREE.withCount(Range.exactly(11)))).message())
        .contains("has room for only 10");
    assertThat(
            obstacle(among(ROW.withLimits(FREE.withCount(Range.exactly(2))), "ABCDE EDCBA"))
                .message())
        .contains("only 1 can run");
    assertThat(
            obstacle(town("AB4 BC4", "AB1 BC1").withLimits(FREE.withRouteMinutes(7.0))).message())
        .endsWith("at least 8 min, not 7");
  }

  @Test
  void keptLinesMustFit() {
    assertThat(obstacle(among(ROW.withLimits(FREE.withKeep(List.of("AC"))), "ABCDE AC")).message())
        .isEqualTo("line AC must be kept, but needs links both ways between A and C");
    assertThat(
            obstacle(
                    among(
                        ROW.withLimits(
                            FREE.withKeep(List.of("AB", "BCDE")).withCount(Range.atMost(1))),
                        "AB BCDE"))
                .message())
        .isEqualTo("2 lines must be kept; allow that many, not 1");
  }

  @Test
  void totalCostAllowsTwoChanges() {
    assertThat(obstacle(among(ROW, "AB BC CD DE").withOperation(buses())).message())
        .contains("needs more than two changes");
    assertThat(
            obstacle(ROW.withLimits(FREE.withStops(Range.exactly(2))).withOperation(buses()))
                .message())
        .contains("allow more stops per line");
  }

  @Test
  void aTightFleetOrFrequencyIsNamed() {
    assertThat(obstacle(ROW.withOperation(buses().withCount(3))).message())
        .startsWith("Bus needs a count of at least 4, not 3");
    Reason reason =
        obstacle(among(ROW, "ABCDE").withOperation(buses().withFrequency(Range.atMost(10))));
    assertThat(reason.message()).contains("start at stop A", "at least 12 per hour, not 10");
    assertThat(reason.subjects()).startsWith(Subject.setting("frequency"));
  }

  @Test
  void aProofFindsTheLeastChangeThatHelps() {
    Result<DesignSolution> result =
        Towns.solve(
            among(ROW, "ABCDE ABC CDE").withOperation(buses().withCount(5)), Method.EXACT, 10_000);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons())
        .singleElement()
        .satisfies(
            reason -> {
              assertThat(reason.message()).endsWith("give Bus a count of 8, not 5");
              assertThat(reason.subjects()).containsExactly(Subject.vehicle("Bus"));
            });
    assertThat(
            Towns.solve(
                    ROW.withLimits(FREE.withCount(Range.atMost(1)).withStops(Range.atMost(3))),
                    Method.EXACT,
                    10_000)
                .reasons())
        .extracting(Reason::message)
        .satisfiesExactly(
            lines -> assertThat(lines).endsWith("allow 2 lines, not 1"),
            stops -> assertThat(stops).endsWith("allow 5 stops per line, not 3"));
  }

  @Test
  void aSearchThatFindsNothingSaysWhatStoodInTheWay() {
    Result<DesignSolution> result =
        Towns.solve(ROW.withOperation(buses().withCount(5)), Method.SEARCH, 2000);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.reasons())
        .extracting(Reason::message)
        .containsExactly("in the closest design found, Bus needs a count of 8, not 5");
  }
}
