package org.transitplan.solvers.school;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.model.Gender;
import org.transitplan.solvers.model.Position;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Seats;
import org.transitplan.solvers.run.Score;
import org.transitplan.solvers.school.problem.Access;
import org.transitplan.solvers.school.problem.Dwell;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.Load;
import org.transitplan.solvers.school.problem.Policy;
import org.transitplan.solvers.school.problem.SchoolSolution;
import org.transitplan.solvers.school.problem.SchoolSolution.Call;
import org.transitplan.solvers.school.problem.SchoolSolution.Route;
import org.transitplan.solvers.school.problem.WalkLimit;
import org.transitplan.solvers.school.problem.Window;

class SchoolRulesTest {
  private static final List<Call> GOOD =
      List.of(
          on("A", 10, "Ann", 2), on("B", 20, "Bob", 1), off("S", 30, Map.of("Ann", 2, "Bob", 1)));

  private static Town town() {
    return Town.road("Garage 0, A 10, B 20, S 30, S2 35, H 12")
        .pupils("Ann", 2, "A", "S")
        .pupils("Bob", 1, "B", "S");
  }

  @Test
  void scoresDrivingPenaltiesAndFixedCosts() {
    Town town =
        town()
            .vehicle("Bus", 1, Seats.of(3), "Garage", 100)
            .window(new Window("A", new Range(0, 60), new Range(14, 15)))
            .window(new Window("B", new Range(0, 60), new Range(0, 17)))
            .set(settings -> settings.withPenalties(1, 2));
    Score score = score(town, List.of(GOOD));
    assertThat(score.broken()).isEmpty();
    assertThat(score.objective()).isEqualTo(60 + 4 + 2 * 3 + 100);
    assertThat(score.metrics())
        .containsEntry("longest_ride", 20.0)
        .containsEntry("mean_ride", 50.0 / 3)
        .containsEntry("buses", 1.0);
  }

  @Test
  void everyoneRidesOnce() {
    assertThat(
            broken(
                town().bus(2, 3), List.of(on("A", 10, "Ann", 1), off("S", 30, Map.of("Ann", 1)))))
        .containsExactly(
            "group Ann has 2 pupils, but the buses deliver 1", "pupil Bob is not delivered");
    assertThat(score(town().bus(2, 3), List.of(GOOD, GOOD)).broken())
        .contains("pupil Bob is delivered 2 times");
  }

  @Test
  void aFreeSeatForBoysIsOfNoUseToAGirl() {
    Town town =
        Town.road("Garage 0, A 10, S 30")
            .vehicle("Bus", 1, new Seats(1, 1, 5, 0), "Garage", 0)
            .group(new Group("Girls", 3, Gender.GIRLS, false, "S", Access.collected("A")));
    assertThat(broken(town, List.of(on("A", 10, "Girls", 3), off("S", 30, Map.of("Girls", 3)))))
        .containsExactly("bus 1 leaves A with 3 girls, who do not fit the seats of Bus");
  }

  @Test
  void wheelchairPlacesAndSeatsAreNotInterchangeable() {
    assertThat(new Load(0, 0, 0, 1).fits(Seats.of(40))).isFalse();
    assertThat(new Load(1, 0, 0, 0).fits(new Seats(0, 0, 0, 4))).isFalse();
    assertThat(new Load(2, 1, 1, 1).fits(new Seats(2, 1, 1, 1))).isTrue();
  }

  @Test
  void busesNeedTimeToDriveAndToBoard() {
    assertThat(
            broken(
                town().bus(1, 3).set(settings -> settings.withDwell(new Dwell(1, 0.5), Dwell.NONE)),
                GOOD))
        .containsExactly(
            "bus 1 calls at B at 0:20, but cannot be there before 0:22",
            "bus 1 calls at S at 0:30, but cannot be there before 0:31:30");
  }

  @Test
  void windowsBoundCallsAndTheDepot() {
    assertThat(
            broken(
                town().bus(1, 3).window("B", 25, 40).window("S", 0, 29).window("Garage", 5, 50),
                GOOD))
        .containsExactly(
            "bus 1 calls at A at 0:10, but cannot be there before 0:15",
            "bus 1 calls at B at 0:20, before its window opens at 0:25",
            "bus 1 calls at S at 0:30, after its window closes at 0:29",
            "bus 1 is back at Garage at 1:00, after 0:50");
  }

  @Test
  void ridesAreLimited() {
    assertThat(broken(town().bus(1, 3).set(settings -> settings.withLongestRide(15)), GOOD))
        .containsExactly("bus 1 carries Ann for 20 min, but a ride may take 15 min");
  }

  @Test
  void pupilsWalkToStopsWithinTheirLimitAndNeverToHomes() {
    Town town =
        Town.road("Garage 0, A 10, H 11, S 30")
            .bus(1, 3)
            .set(settings -> settings.withWalk(WalkLimit.km(0.5)))
            .group(new Group("Cy", 1, Gender.ANY, false, "S", Access.from(Position.plane(11, 0))));
    assertThat(broken(town, List.of(on("A", 10, "Cy", 1), off("S", 30, Map.of("Cy", 1)))))
        .containsExactly("bus 1 picks up Cy at A, but 1,000 m is too far to walk");
    assertThat(broken(town, List.of(on("H", 11, "Cy", 1), off("S", 30, Map.of("Cy", 1)))))
        .containsExactly("bus 1 picks up Cy at H, which is not a stop of theirs");
  }

  @Test
  void everyoneForASchoolAlightsThereAndNowhereElse() {
    assertThat(
            broken(
                town().bus(1, 3),
                List.of(
                    GOOD.get(0),
                    GOOD.get(1),
                    off("S", 30, Map.of("Ann", 2)),
                    off("S2", 35, Map.of("Bob", 1)))))
        .containsExactly(
            "bus 1 calls at S at 0:30, but Bob stays aboard at their own school",
            "bus 1 sets down Bob at S2, but their school is S");
  }

  @Test
  void switchesForbidRepeatedCalls() {
    List<Call> twice =
        List.of(
            on("A", 10, "Ann", 1),
            on("B", 20, "Bob", 1),
            on("A", 30, "Ann", 1),
            off("S", 50, Map.of("Ann", 2, "Bob", 1)));
    assertThat(broken(town().bus(1, 3), twice)).isEmpty();
    assertThat(
            broken(
                town().bus(1, 3).with(Policy.ONE_CALL_PER_PLACE, Policy.ONE_BUS_PER_STOP), twice))
        .containsExactly(
            "bus 1 calls at A again, despite \"one call per place\"",
            "A is called at 2 times, despite \"one bus per stop\"");
  }

  @Test
  void switchesForbidMixedLoads() {
    Town town =
        Town.road("Garage 0, A 10, S 30, S2 35")
            .bus(1, 3)
            .with(Policy.ONE_SCHOOL_AT_A_TIME, Policy.ONE_GENDER_AT_A_TIME)
            .group(new Group("Di", 1, Gender.GIRLS, false, "S", Access.collected("A")))
            .group(new Group("Ed", 1, Gender.BOYS, false, "S2", Access.collected("A")));
    Call both = new Call("A", 10, new TreeMap<>(Map.of("Di", 1, "Ed", 1)), null);
    assertThat(
            broken(
                town, List.of(both, off("S", 30, Map.of("Di", 1)), off("S2", 35, Map.of("Ed", 1)))))
        .containsExactly(
            "bus 1 leaves A with pupils of S and S2, despite \"one school at a time\"",
            "bus 1 leaves A with girls and boys, despite \"one gender at a time\"");
  }

  @Test
  void theAfternoonRunsFromSchoolToStops() {
    Town town = town().bus(1, 3).with(Policy.AFTERNOON);
    assertThat(
            broken(
                town,
                List.of(
                    new Call("S", 30, Map.of("Ann", 2, "Bob", 1), null),
                    off("B", 40, Map.of("Bob", 1)),
                    off("A", 50, Map.of("Ann", 2)))))
        .isEmpty();
    assertThat(broken(town, GOOD)).contains("bus 1 picks up Ann at A, but their school is S");
  }

  @Test
  void theFleetIsLimited() {
    List<Call> ann = List.of(GOOD.get(0), off("S", 30, Map.of("Ann", 2)));
    List<Call> bob = List.of(GOOD.get(1), off("S", 30, Map.of("Bob", 1)));
    assertThat(score(town().bus(1, 3), List.of(ann, bob)).broken())
        .containsExactly("the plan uses 2 of Bus, but the fleet has 1");
  }

  @Test
  void nonsenseIsListedAndNeverThrown() {
    Route route =
        new Route(
            "Bus",
            List.of(
                on("Mars", 1, "Ann", 1),
                on("A", Double.NaN, "Ann", 1),
                on("A", 10, "Zed", 1),
                on("B", 20, "Bob", -1),
                off("S", 30, Map.of("Ann", 1)),
                on("B", 40, "Bob", 1)));
    Score score =
        new SchoolKind()
            .score(
                town().bus(1, 3).problem(),
                new SchoolSolution(List.of(route, new Route("Tram", List.of()))));
    assertThat(String.join("\n", score.broken()))
        .contains(
            "\"Mars\", which is not in the network",
            "has no time at A",
            "\"Zed\" at A, who is not on the roster",
            "without a number of 0 or more",
            "nobody boards or alights",
            "more of Ann at S than are aboard",
            "ends with Bob still aboard",
            "no vehicle \"Tram\"");
  }

  private static Call on(String place, double time, String who, int count) {
    return new Call(place, time, Map.of(who, count), null);
  }

  private static Call off(String place, double time, Map<String, Integer> who) {
    return new Call(place, time, null, who);
  }

  private static List<String> broken(Town town, List<Call> calls) {
    return score(town, List.of(calls)).broken();
  }

  private static Score score(Town town, List<List<Call>> routes) {
    return new SchoolKind()
        .score(
            town.problem(),
            new SchoolSolution(routes.stream().map(calls -> new Route("Bus", calls)).toList()));
  }
}
