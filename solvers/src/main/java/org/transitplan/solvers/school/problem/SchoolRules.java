package org.transitplan.solvers.school.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Score;

/** Follows every bus of a solution, and lists what it breaks. */
public final class SchoolRules {
  /** The names of the figures in a score. */
  public static final List<String> METRICS =
      List.of(
          "buses",
          "driving",
          "penalty",
          "fixed_cost",
          "longest_ride",
          "mean_ride",
          "longest_walk",
          "mean_walk");

  private final SchoolProblem problem;
  private final Travel travel;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<String> broken = new ArrayList<>();
  private final List<Journey> journeys = new ArrayList<>();

  public SchoolRules(SchoolProblem problem, SchoolSolution solution) {
    this.problem = problem;
    travel = new Travel(problem.network());
    problem.groups().forEach(group -> groups.put(group.name(), group));
    Map<String, Window> windows = problem.windowsByPlace();
    Map<String, Vehicle> vehicles = new HashMap<>();
    problem.vehicles().forEach(vehicle -> vehicles.put(vehicle.name(), vehicle));
    int bus = 0;
    for (SchoolSolution.Route route : solution.routes()) {
      bus++;
      Vehicle vehicle = vehicles.get(route.vehicle());
      if (vehicle == null) {
        broken.add("bus " + bus + ": the fleet has no vehicle \"" + route.vehicle() + "\"");
      } else {
        journeys.add(
            new RouteRules(problem.settings(), travel, groups, windows, bus, vehicle, broken)
                .follow(route.calls()));
      }
    }
    checkFleet();
    checkEveryoneRides();
    if (problem.settings().has(Policy.ONE_BUS_PER_STOP)) {
      checkOneBusPerStop();
    }
  }

  public List<Journey> journeys() {
    return List.copyOf(journeys);
  }

  public Score score() {
    double driving = journeys.stream().mapToDouble(Journey::drivingMinutes).sum();
    double penalty = journeys.stream().mapToDouble(Journey::penalty).sum();
    double fixed = journeys.stream().mapToDouble(j -> j.vehicle().costs().fixed()).sum();
    Map<String, Double> metrics = new LinkedHashMap<>();
    metrics.put("buses", (double) journeys.size());
    metrics.put("driving", driving);
    metrics.put("penalty", penalty);
    metrics.put("fixed_cost", fixed);
    summarise(metrics, "ride", Journey.Ride::minutes);
    summarise(metrics, "walk", Journey.Ride::walkMinutes);
    double objective = driving + penalty + fixed;
    List<Double> rank =
        problem.settings().has(Policy.FEWEST_BUSES)
            ? List.of((double) journeys.size(), objective)
            : List.of(objective);
    return new Score(objective, rank, metrics, broken);
  }

  private void summarise(
      Map<String, Double> metrics, String name, ToDoubleFunction<Journey.Ride> figure) {
    double longest = 0;
    double sum = 0;
    double pupils = 0;
    for (Journey journey : journeys) {
      for (Journey.Ride ride : journey.rides()) {
        longest = Math.max(longest, figure.applyAsDouble(ride));
        sum += ride.count() * figure.applyAsDouble(ride);
        pupils += ride.count();
      }
    }
    metrics.put("longest_" + name, longest);
    metrics.put("mean_" + name, pupils == 0 ? 0 : sum / pupils);
  }

  private void checkFleet() {
    Map<String, Integer> used = new HashMap<>();
    journeys.forEach(journey -> used.merge(journey.vehicle().name(), 1, Integer::sum));
    for (Vehicle vehicle : problem.vehicles()) {
      int buses = used.getOrDefault(vehicle.name(), 0);
      if (vehicle.count() != null && buses > vehicle.count()) {
        broken.add(
            "the plan uses "
                + buses
                + " of "
                + vehicle.name()
                + ", but the fleet has "
                + vehicle.count());
      }
    }
  }

  private void checkEveryoneRides() {
    Map<String, Long> carried = new HashMap<>();
    for (Journey journey : journeys) {
      journey
          .rides()
          .forEach(ride -> carried.merge(ride.group().name(), (long) ride.count(), Long::sum));
    }
    for (Group group : groups.values()) {
      long count = carried.getOrDefault(group.name(), 0L);
      if (count == group.count()) {
        continue;
      }
      if (group.count() != 1) {
        broken.add(
            "group "
                + group.name()
                + " has "
                + group.count()
                + " pupils, but the buses deliver "
                + count);
      } else {
        broken.add(
            "pupil "
                + group.name()
                + (count == 0 ? " is not delivered" : " is delivered " + count + " times"));
      }
    }
  }

  private void checkOneBusPerStop() {
    Map<String, Integer> calls = new LinkedHashMap<>();
    for (Journey journey : journeys) {
      journey.halts().forEach(halt -> calls.merge(halt.call().place(), 1, Integer::sum));
    }
    calls.forEach(
        (place, count) -> {
          if (count > 1 && travel.place(travel.index(place)).role() != Place.Role.SCHOOL) {
            broken.add(place + " is called at " + count + " times, despite \"one bus per stop\"");
          }
        });
  }
}
