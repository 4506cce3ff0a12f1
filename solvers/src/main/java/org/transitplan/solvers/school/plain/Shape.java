package org.transitplan.solvers.school.plain;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Seats;
import org.transitplan.solvers.school.instance.BusType;
import org.transitplan.solvers.school.instance.DriveTimes;
import org.transitplan.solvers.school.instance.Hours;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.instance.Kinds;

/** How the trips of a plain instance make up the routes of buses. */
enum Shape {
  /** Each trip is a bus's whole route, from its depot by the school and back. */
  SEPARATE,
  /** The depot is at the school and time is free, so the trips can be dealt out to any buses. */
  DEALT,
  /** Time is free, so one bus drives every trip, the first of them from its depot. */
  CHAINED;

  private static final int SCHOOL = 0;

  /** The shape of an instance, or null if it is not plain. */
  static @Nullable Shape of(Instance instance) {
    if (instance.schools != 1
        || instance.buses.size() != 1
        || instance.limitsRides()
        || !oneKindOfSeat(instance)) {
      return null;
    }
    BusType bus = instance.buses.get(0);
    boolean timed = instance.hasWindows();
    if (timed && !plainWindows(instance, bus.depot())) {
      return null;
    }
    if (instance.oneCallPerPlace) {
      return instance.fewestBuses ? null : SEPARATE;
    }
    boolean busesAreFree =
        !instance.fewestBuses && bus.fixedCost() == 0 && depotAtSchool(instance, bus.depot());
    if (busesAreFree) {
      return timed ? SEPARATE : DEALT;
    }
    return timed ? null : CHAINED;
  }

  private static boolean oneKindOfSeat(Instance instance) {
    Seats seats = instance.buses.get(0).seats();
    boolean allShare = seats.girls() + seats.boys() == 0 && !instance.oneGender;
    return instance.kinds.length == 1
        || (allShare && instance.kinds[instance.kinds.length - 1] < Kinds.WHEELCHAIR);
  }

  /** Whether all windows are hard, and the time by which a trip must end is the same for all. */
  private static boolean plainWindows(Instance instance, int depot) {
    Hours hours = instance.hours;
    double alighting = instance.atSchool.minutes(1);
    boolean endVaries =
        instance.atSchool.perPupilMinutes() > 0
            && (hours.limited(depot) || (instance.mirrored && hours.limited(SCHOOL)));
    double firstReturn =
        hours.opens(SCHOOL, alighting) + alighting + instance.times.minutes(SCHOOL, depot);
    return !endVaries
        && firstReturn <= hours.closes(depot, 0)
        && IntStream.range(0, instance.places.size()).noneMatch(hours::soft);
  }

  private static boolean depotAtSchool(Instance instance, int depot) {
    DriveTimes times = instance.times;
    return IntStream.range(0, instance.places.size())
            .allMatch(
                place ->
                    place == depot || times.minutes(depot, place) == times.minutes(SCHOOL, place))
        && times.minutes(SCHOOL, depot) == 0;
  }
}
