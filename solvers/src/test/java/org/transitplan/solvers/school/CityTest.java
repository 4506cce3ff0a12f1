package org.transitplan.solvers.school;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.model.Beeline;
import org.transitplan.solvers.model.Costs;
import org.transitplan.solvers.model.Fuel;
import org.transitplan.solvers.model.Gender;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Position;
import org.transitplan.solvers.model.Seats;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.school.instance.DriveTimes;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.instance.Party;
import org.transitplan.solvers.school.problem.Access;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.SchoolProblem;
import org.transitplan.solvers.school.problem.SchoolSettings;
import org.transitplan.solvers.school.problem.WalkLimit;
import org.transitplan.solvers.school.problem.Walking;

class CityTest {
  /** Too many places for a matrix, at positions on the earth. */
  @Test
  void shortcutsAgreeWithThePlainMeasures() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<Position> somewhere =
        () -> Position.earth(42.3 + random.nextDouble(0.1), -71.1 + random.nextDouble(0.1));
    List<Place> places =
        new ArrayList<>(
            List.of(
                Place.of("Garage", Place.Role.DEPOT, Position.earth(45, -70)),
                Place.of("S", Place.Role.SCHOOL, somewhere.get())));
    IntStream.range(0, 3000)
        .forEach(i -> places.add(Place.of("A" + i, Place.Role.STOP, somewhere.get())));
    List<Group> groups =
        IntStream.range(0, 200)
            .mapToObj(
                i -> new Group("P" + i, 1, Gender.ANY, false, "S", Access.from(somewhere.get())))
            .toList();
    SchoolSettings settings = SchoolSettings.STANDARD.withWalk(WalkLimit.minutes(12));
    Network network =
        new Network(
            places, List.of(), List.of(), new Beeline(false, 20, 1.3, Beeline.Rounding.NEAREST, 0));
    Vehicle bus = new Vehicle("Bus", null, Seats.of(40), 1, "Garage", Costs.NONE, Fuel.NONE);
    Instance instance =
        new Instance(new SchoolProblem(network, List.of(bus), groups, List.of(), settings));
    Travel travel = new Travel(network);
    assertThat(instance.places.size()).isGreaterThan(DriveTimes.LARGEST_MATRIX);
    for (int to = 0; to < instance.places.size(); to++) {
      assertThat(instance.times.minutes(0, to))
          .isCloseTo(
              travel.minutes(travel.index("S"), travel.index(instance.places.get(to).name())),
              within(1e-8));
    }
    for (Party party : instance.parties) {
      Set<Place> allowed =
          places.stream()
              .filter(place -> Walking.allowed(settings, party.groups.get(0), place))
              .collect(Collectors.toSet());
      assertThat(
              Arrays.stream(party.stops).mapToObj(instance.places::get).collect(Collectors.toSet()))
          .isEqualTo(allowed);
    }
  }
}
