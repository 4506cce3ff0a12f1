package org.transitplan.solvers.school;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.model.Gender;
import org.transitplan.solvers.model.Position;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;
import org.transitplan.solvers.run.Subject;
import org.transitplan.solvers.school.problem.Access;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.Policy;
import org.transitplan.solvers.school.problem.SchoolSolution;
import org.transitplan.solvers.school.problem.WalkLimit;

class ExplanationsTest {
  @Test
  void saysWhoHasNoStopAndHowFarTheNearestIs() {
    Town town =
        Town.road("Garage 0, A 10, B 14, S 30")
            .bus(1, 3)
            .set(settings -> settings.withWalk(WalkLimit.km(0.5)))
            .group(
                new Group("Cy", 1, Gender.ANY, false, "S", Access.from(Position.plane(13.25, 0))));
    assertThat(obstacle(town))
        .isEqualTo(
            Reason.of(
                "pupil Cy has no stop within 500 m: the nearest, B, needs a walk of 750 m",
                Subject.pupil("Cy"),
                Subject.setting("walk")));
  }

  @Test
  void saysWhoHasNoSeatOfTheirKind() {
    Town town =
        Town.road("Garage 0, A 10, S 30")
            .bus(1, 3)
            .group(new Group("Cy", 1, Gender.BOYS, true, "S", Access.collected("A")));
    assertThat(obstacle(town).message()).startsWith("no bus has a wheelchair place for pupil Cy");
  }

  @Test
  void saysWhichWindowCannotBeReached() {
    Town town =
        Town.road("Garage 0, A 10, S 30")
            .bus(1, 3)
            .pupils("Cy", 1, "A", "S")
            .window("A", 420, 430)
            .window("S", 400, 435);
    assertThat(obstacle(town).message())
        .isEqualTo(
            "pupil Cy cannot be served: A opens at 7:00, so the window of S needs to last until 7:20, not 7:15");
  }

  @Test
  void saysHowLongARideMustBe() {
    Town town =
        Town.road("Garage 0, A 10, S 30")
            .bus(1, 3)
            .pupils("Cy", 1, "A", "S")
            .set(settings -> settings.withLongestRide(15));
    assertThat(obstacle(town).message())
        .endsWith("the drive from A to S needs a ride limit of 20 min, not 15 min");
  }

  @Test
  void aRideThatOnlyADetourMakesShortEnoughIsNoObstacle() {
    Town town =
        Town.road("Garage 0, A 10, B 12, S 30")
            .link("A", "S", 50)
            .link("A", "B", 1)
            .link("B", "S", 1)
            .bus(1, 3)
            .pupils("Cy", 1, "A", "S")
            .pupils("Di", 1, "B", "S")
            .set(settings -> settings.withLongestRide(15));
    assertThat(town.solve(Method.SEARCH, 200).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void countsTheBusesThatAreMissing() {
    Town town =
        Town.road("Garage 0, A 10, S 30")
            .bus(2, 10)
            .pupils("North", 35, "A", "S")
            .window("S", 420, 450);
    assertThat(obstacle(town).message())
        .isEqualTo(
            "S has 35 pupils and its window lets each bus call once, which gives 20 places; Bus needs a count of 4 at least, not 2");
  }

  @Test
  void saysWhenOneBusCannotEmptyAStop() {
    Town town =
        Town.road("Garage 0, A 10, S 30")
            .bus(null, 10)
            .pupils("North", 11, "A", "S")
            .with(Policy.ONE_BUS_PER_STOP);
    assertThat(obstacle(town).subjects()).startsWith(Subject.setting("one bus per stop"));
  }

  @Test
  void everyMethodNamesTheConflictAndTheLeastChanges() {
    Town town =
        Town.road("Garage 0, A -20, B 20, S 0")
            .bus(1, 10)
            .pupils("Cy", 1, "A", "S")
            .pupils("Di", 1, "B", "S")
            .window("S", 420, 450)
            .window("Garage", 60, 900)
            .set(settings -> settings.withLongestRide(30));
    assertThat(new SchoolKind().obstacles(town.problem())).isEmpty();
    for (Method method : new SchoolKind().methods().keySet()) {
      Result<SchoolSolution> result = town.solve(method, 100);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.reasons().get(0).message())
          .startsWith(
              "no plan can keep to the count of Bus, the ride limit, S closing at 7:30 and S opening at 7:00")
          .endsWith(
              "give Bus a count of 2, not 1; or allow rides of 60 min, not 30 min; or close S at 7:40, not 7:30");
      assertThat(result.reasons().get(0).subjects())
          .startsWith(Subject.vehicle("Bus"))
          .doesNotContain(Subject.window("Garage"));
    }
  }

  @Test
  void aSearchThatFindsNothingSaysWhoIsLeftOutAndWhatHelps() {
    Town town =
        RandomTowns.walkers(1, 220, 1, 220)
            .bus(1, 300)
            .window("S0", 420, 421)
            .set(settings -> settings.withLongestRide(15).withWalk(WalkLimit.km(0.2)));
    Result<SchoolSolution> result = town.solve(Method.SEARCH, 20);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.reasons().get(0).message())
        .contains(
            "the best attempt leaves out pupils P", "there is a plan if you give Bus a count of");
  }

  private static Reason obstacle(Town town) {
    List<Reason> reasons = new SchoolKind().obstacles(town.problem());
    assertThat(reasons).hasSize(1);
    return reasons.get(0);
  }
}
