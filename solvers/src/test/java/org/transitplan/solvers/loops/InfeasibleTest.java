package org.transitplan.solvers.loops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.loops.problem.Limits;
import org.transitplan.solvers.loops.problem.LoopProblem;
import org.transitplan.solvers.loops.problem.LoopSolution;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;
import org.transitplan.solvers.run.Subject;

class InfeasibleTest {
  private static final LoopKind KIND = new LoopKind();
  private static final LoopProblem RING = Cases.ring();

  @Test
  void aStopThatIsTooFar() {
    assertThat(obstacles(RING.withLimits(new Limits(9.0, null, null))))
        .containsExactly(
            "no bus can reach B in time; arrive within needs to be at least 10 min, not 9");
  }

  @Test
  void aSlowLinkIsNoObstacleIfOtherStopsLieOnAQuickerWay() {
    List<Link> links = new ArrayList<>(RING.network().links());
    links.add(Link.of("H", "B", 60));
    assertThat(obstacles(withLinks(links).withLimits(new Limits(10.0, null, null)))).isEmpty();
  }

  @Test
  void stopsThatAreCutOff() {
    assertThat(
            obstacles(
                withLinks(
                    List.of(
                        Link.of("H", "A", 1),
                        Link.of("A", "H", 1),
                        Link.of("A", "B", 1),
                        Link.of("C", "H", 1)))))
        .containsExactly(
            "there is no way to C from the hub, H; add a link",
            "there is no way from B back to the hub, H; add a link");
  }

  @Test
  void aCrowdThatNoTypeCanSeat() {
    assertThat(obstacles(RING.withVehicles(List.of(Cases.vehicle("Van", 1, 10, 0, 0)))))
        .containsExactly(
            "15 passengers alight at B, more than all the buses of any one type can seat;"
                + " Van needs a count of at least 2, not 1");
  }

  @Test
  void moreLoopsThanStopsOrBuses() {
    assertThat(obstacles(RING.withLines(new Range(4, 5))))
        .containsExactly(
            "each loop needs a stop of its own, and the counts have 3; lines needs to start at 3, not 4");
    assertThat(
            obstacles(
                RING.withLines(new Range(3, 3))
                    .withVehicles(List.of(Cases.vehicle("Coach", 2, 40, 0, 0)))))
        .containsExactly(
            "the fleet has 2 buses for 3 loops; Coach needs a count of at least 3, not 2");
  }

  @Test
  void theSolverNamesTheConflictAndEachLeastChange() {
    Result<LoopSolution> result =
        Planner.solve(KIND, oneLoopInAHurry(), Cases.iterations(Method.EXACT, 1000));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reasons())
        .containsExactly(
            Reason.of(
                "no plan has arrivals within 12 min and at most 1 line;"
                    + " there is one with arrivals within 15 min, or with at most 2 lines",
                Subject.setting("arrive within"),
                Subject.setting("lines")));
  }

  @Test
  void twoConflictsNeedTwoChanges() {
    LoopProblem problem = oneLoopInAHurry().withLimits(new Limits(12.0, null, 50.0));
    assertThat(
            Planner.solve(KIND, problem, Cases.iterations(Method.EXACT, 1000))
                .reasons()
                .get(0)
                .message())
        .isEqualTo(
            "no plan has a cost of at most 50; there is one with arrivals within 15 min and a cost of at most 91.49");
  }

  @Test
  void aSearchSaysWhatStoodInItsWay() {
    Result<LoopSolution> result =
        Planner.solve(KIND, oneLoopInAHurry(), Cases.iterations(Method.SEARCH, 500));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.reasons().get(0).message())
        .startsWith("in the closest plan found, loop 1 reaches")
        .endsWith("after 15 min, but must arrive within 12 min");
  }

  private static LoopProblem oneLoopInAHurry() {
    return RING.withLines(Range.exactly(1)).withLimits(new Limits(12.0, null, null));
  }

  private static LoopProblem withLinks(List<Link> links) {
    return RING.withNetwork(Network.of(RING.network().places(), links));
  }

  private static List<String> obstacles(LoopProblem problem) {
    return KIND.obstacles(problem).stream().map(Reason::message).toList();
  }
}
