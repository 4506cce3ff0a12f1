package org.transitplan.solvers.school.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Subject;
import org.transitplan.solvers.school.instance.Catchment;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.SchoolProblem;
import org.transitplan.solvers.school.problem.SchoolSettings;
import org.transitplan.solvers.school.problem.WalkLimit;
import org.transitplan.solvers.school.problem.Walking;

/** Quick proofs that some pupils cannot be served, each with the least change that would help. */
public final class Obstacles {
  /** More reasons of one sort than this would bury each other. */
  static final int MOST_REASONS = 12;

  private Obstacles() {}

  public static List<Reason> of(SchoolProblem problem) {
    Travel travel = new Travel(problem.network());
    Catchment catchment = new Catchment(problem.settings(), travel);
    List<Group> groups = problem.groups().stream().filter(group -> group.count() > 0).toList();
    List<Vehicle> fleet =
        problem.vehicles().stream().filter(vehicle -> !Objects.equals(vehicle.count(), 0)).toList();
    List<Reason> reasons = new ArrayList<>(walks(problem.settings(), groups, travel, catchment));
    SeatObstacles seats = new SeatObstacles(problem, groups, fleet, travel);
    reasons.addAll(seats.noSeatOfTheirKind());
    if (reasons.isEmpty() && !groups.isEmpty()) {
      reasons.addAll(seats.crowdedStops(catchment));
      reasons.addAll(seats.tooFewBuses());
      reasons.addAll(new TimeObstacles(problem, fleet, travel, catchment).find(groups));
    }
    return reasons;
  }

  /** Such as {@code pupil 7}, {@code group North} or {@code pupils 7, 8 and 9}. */
  static String who(List<Group> groups) {
    String noun = groups.stream().allMatch(group -> group.count() == 1) ? "pupil" : "group";
    return noun
        + (groups.size() == 1 ? " " : "s ")
        + Words.list(groups.stream().map(Group::name).toList());
  }

  static Reason reason(String message, List<Subject> first, List<Group> groups) {
    return new Reason(
        message,
        Stream.concat(
                first.stream(), groups.stream().limit(3).map(group -> Subject.pupil(group.name())))
            .toList());
  }

  private record Stranded(Group group, String stop, double minutes) {}

  private static List<Reason> walks(
      SchoolSettings settings, List<Group> groups, Travel travel, Catchment catchment) {
    List<Group> stopless = new ArrayList<>();
    List<Stranded> stranded = new ArrayList<>();
    for (Group group : groups) {
      int[] nearest = catchment.nearest(group, 1, Double.POSITIVE_INFINITY);
      if (nearest.length == 0) {
        stopless.add(group);
      } else if (catchment.allowed(group, 1).length == 0) {
        stranded.add(
            new Stranded(
                group,
                travel.name(nearest[0]),
                Walking.minutes(settings, group, travel.place(nearest[0]))));
      }
    }
    List<Reason> reasons = new ArrayList<>();
    if (!stopless.isEmpty()) {
      reasons.add(
          reason(
              "there is no stop at all for "
                  + who(stopless)
                  + "; add stops with positions, or say \"stops at homes\" in the plan",
              List.of(),
              stopless));
    }
    stranded.sort(Comparator.comparingDouble(Stranded::minutes).reversed());
    for (Stranded one : stranded.subList(0, Math.min(MOST_REASONS, stranded.size()))) {
      WalkLimit limit = Walking.limit(settings, one.group());
      String message =
          who(List.of(one.group()))
              + " has no stop within "
              + limit.describe(limit.inMinutes(settings.walkingKmh()), settings.walkingKmh())
              + ": the nearest, "
              + one.stop()
              + ", needs a walk of "
              + limit.describe(one.minutes(), settings.walkingKmh());
      Subject pupil = Subject.pupil(one.group().name());
      reasons.add(
          one.group().access().limit() == null
              ? Reason.of(message, pupil, Subject.setting("walk"))
              : Reason.of(message, pupil));
    }
    if (stranded.size() > MOST_REASONS) {
      List<Group> rest = stranded.stream().skip(MOST_REASONS).map(Stranded::group).toList();
      reasons.add(
          reason("nor is there a stop within the walk limit for " + who(rest), List.of(), rest));
    }
    return reasons;
  }
}
