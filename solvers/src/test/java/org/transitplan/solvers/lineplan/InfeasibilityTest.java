package org.transitplan.solvers.lineplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.transitplan.solvers.lineplan.Cases.corridor;
import static org.transitplan.solvers.lineplan.Cases.hourly;
import static org.transitplan.solvers.lineplan.Cases.line;
import static org.transitplan.solvers.lineplan.Cases.row;
import static org.transitplan.solvers.lineplan.Cases.train;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Candidate;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Trip;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;
import org.transitplan.solvers.run.Subject;

class InfeasibilityTest {
  private static final Aims CHEAP = Aims.of(Goal.leastCost());

  private static Reason reason(LinePlanProblem problem) {
    Result<LinePlan> result = Cases.solve(problem);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons()).hasSize(1);
    return result.reasons().get(0);
  }

  private static LinePlanProblem across(Network network, Aims aims, Candidate... lines) {
    Demand demand = hourly(new Trip("A", "C", 10));
    return new LinePlanProblem(
        network, demand, List.of(train(null)), List.of(lines), 0, List.of(), 0, aims);
  }

  @Test
  void stopsThatNoLinksJoin() {
    Reason reason = reason(across(Network.of(Cases.places("AC"), List.of()), CHEAP));
    assertThat(reason.message()).contains("between A and C, but no links lead");
    assertThat(reason.subjects()).contains(Subject.trip("A", "C"));
  }

  @Test
  void aLinkWithoutALine() {
    assertThat(reason(across(row(null), CHEAP, line("AB"))).subjects())
        .containsExactly(Subject.link("B", "C"));
  }

  @Test
  void aLinkThatIsTooNarrowIsKnownWithoutSolving() {
    assertThat(new LinePlanKind().obstacles(corridor(row(2), train(null), CHEAP)))
        .singleElement()
        .extracting(Reason::message)
        .asString()
        .startsWith("link B -- C needs a capacity of 3, not 2");
  }

  @Test
  void moreDirectPassengersThanHaveALine() {
    Aims aims = new Aims(List.of(), null, 5.0);
    assertThat(reason(across(row(null), aims, line("AB"), line("BC"))).message())
        .contains("only 0 have a candidate line");
  }

  @Test
  void tooFewVehicles() {
    Reason reason = reason(corridor(row(9), train(1), CHEAP));
    assertThat(reason.message())
        .isEqualTo(
            "no plan carries the demand with a count of 1 for Train: Train needs a count of 2, not 1");
    assertThat(reason.subjects()).containsExactly(Subject.vehicle("Train"));
  }

  @Test
  void aKeptLineThatBreaksTheBudgetGivesAChoice() {
    Reason reason = reason(corridor(row(9), train(9), new Aims(List.of(), 10.0, null), "AB"));
    assertThat(reason.message())
        .isEqualTo(
            "no plan carries the demand with a cost of at most 10 and line AB kept: the cost limit"
                + " needs to be 11, not 10; or line AB needs to be dropped from \"keep\"");
    assertThat(reason.subjects()).containsExactly(Subject.setting("cost"), Subject.setting("keep"));
  }

  @Test
  void twoFaultsAreMendedTogether() {
    assertThat(reason(corridor(row(9), train(1), new Aims(List.of(), 5.0, null))).message())
        .endsWith("Train needs a count of 2, not 1, and the cost limit needs to be 9, not 5");
  }
}
