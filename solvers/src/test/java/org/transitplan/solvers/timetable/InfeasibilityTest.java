package org.transitplan.solvers.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;
import org.transitplan.solvers.run.Subject;
import org.transitplan.solvers.timetable.problem.TimetableSolution;

class InfeasibilityTest {
  private static final TimetableKind KIND = new TimetableKind();

  @Test
  void tooFewBuses() {
    Reason reason = obstacle(new Town().line("X", "A 25..27 B", 4, 3, "5..10", "5"));
    assertThat(reason.message())
        .isEqualTo(
            "X has too few buses for a headway of 5..10 min: its round trip takes at least 60 min with rests, and 4 buses"
                + " can cover 40 min; it needs 6 buses, not 4, or a headway of 5..15 min");
    assertThat(reason.subjects()).startsWith(Subject.line("X"), Subject.setting("headway"));
  }

  @Test
  void tooManyBuses() {
    assertThat(obstacle(new Town().line("X", "A 10 B", 4, 2, "10..15", "5")).message())
        .startsWith("X has too many buses: its round trip takes at most 30 min")
        .endsWith("it needs 3 buses, not 4, or a headway of 7..15 min, or a rest of 5..10 min");
  }

  @Test
  void aRestLongerThanTheHeadway() {
    assertThat(obstacle(new Town().line("X", "A 10 B", 3, 1, "5..10", "12")).message())
        .contains("no closer than their stay of 12 min at B")
        .endsWith("a headway of 5..12 min, or a rest of 10..12 min");
  }

  @Test
  void aRoundTripThatDoesNotDivideEvenly() {
    Town town = new Town().line("X", "A 10 B", 4, 2, "5..10", "5");
    town.even = true;
    assertThat(obstacle(town).message())
        .contains(
            "a round trip of 30 min does not divide among 4 buses",
            "3 buses, not 4",
            "a rest of 5..6 min");
  }

  @Test
  void aLinkThatMissesTheMinute() {
    Reason reason = obstacle(new Town().line("X", "A 4 B 2.5 C", 1, 1, "10", "2..3"));
    assertThat(reason.message()).endsWith("the link needs a time of 2.5..3 min, not 2.5 min");
    assertThat(reason.subjects()).startsWith(Subject.link("B", "C"));
  }

  @Test
  void aDayOfOverAWeek() {
    assertThat(obstacle(new Town().line("X", "A 45 B", 1, 200, "100", "5")).message())
        .startsWith("X would run for over a week")
        .endsWith("100 cycles, not 200");
  }

  @Test
  void keptTripsThatShareABay() {
    Town town =
        new Town()
            .kept("P", "A 5 Hub", List.of(360.0), List.of())
            .kept("Q", "B 3 Hub", List.of(362.0), List.of())
            .bays("Hub", 1);
    assertThat(obstacle(town).message())
        .isEqualTo("Hub needs at least 2 bays, not 1: 2 buses must be there at 6:05");
  }

  @Test
  void moreStaysThanTheBaysHaveTimeFor() {
    Town town =
        new Town()
            .line("X", "A 5 Hub", 6, 1, "10", "7")
            .line("Y", "B 5 Hub", 6, 1, "10", "7")
            .bays("Hub", 1);
    assertThat(obstacle(town).message())
        .startsWith("Hub needs at least 2 bays, not 1: X and Y must make");
  }

  @Test
  void theSolverNamesAShortageThatCountingCannotSee() {
    Town town =
        new Town()
            .line("X", "A 5 Hub", 8, 1, "7", "1")
            .line("Y", "B 5 Hub", 8, 1, "8", "1")
            .bays("Hub", 1)
            .bays("A", 1);
    assertThat(KIND.obstacles(town.problem())).isEmpty();
    for (Method method : KIND.methods().keySet()) {
      Result<TimetableSolution> result =
          Planner.solve(
              KIND,
              town.problem(),
              Options.defaults().withThreads(1).withMethod(method).withIterations(2000));
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.reasons()).hasSize(1);
      assertThat(result.reasons().get(0).message())
          .startsWith("Hub needs 2 bays, not 1, for X and Y");
      assertThat(result.reasons().get(0).subjects())
          .containsExactly(Subject.place("Hub"), Subject.line("X"), Subject.line("Y"));
    }
  }

  private static Reason obstacle(Town town) {
    List<Reason> reasons = KIND.obstacles(town.problem());
    assertThat(reasons).hasSize(1);
    return reasons.get(0);
  }
}
