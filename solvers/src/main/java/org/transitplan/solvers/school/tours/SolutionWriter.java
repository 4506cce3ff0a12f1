package org.transitplan.solvers.school.tours;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.school.instance.BusType;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.instance.Party;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.SchoolSolution;
import org.transitplan.solvers.school.problem.SchoolSolution.Call;
import org.transitplan.solvers.school.problem.SchoolSolution.Route;
import org.transitplan.solvers.school.problem.Walking;

/** Turns tours into a solution: names for the pupils and buses, and times for the calls. */
public final class SolutionWriter {
  /** Rounding times to this many parts of a minute hides floating-point noise. */
  private static final double GRAIN = 1e8;

  private final Instance instance;
  private final Evaluator evaluator;

  /** Some of a party at a stop, who are yet to be named. */
  private static final class Boarding {
    final int stop;
    final Map<String, Integer> names = new LinkedHashMap<>();
    int unnamed;

    Boarding(int stop, int count) {
      this.stop = stop;
      unnamed = count;
    }
  }

  private record Pairing(Group group, Boarding boarding, double walk) {}

  public SolutionWriter(Instance instance) {
    this.instance = instance;
    evaluator = new Evaluator(instance);
  }

  public SchoolSolution write(List<Tour> found) {
    List<Tour> tours = new ShorterWalks(instance, evaluator, found).improved();
    tours.sort(Comparator.comparingInt(tour -> tour.bus.id()));
    List<Deque<Boarding>> boardings =
        Stream.<Deque<Boarding>>generate(ArrayDeque::new).limit(instance.parties.length).toList();
    for (Tour tour : tours) {
      for (Visit visit : tour.visits) {
        for (int i = 0; i < visit.parties.length; i++) {
          boardings.get(visit.parties[i].id).add(new Boarding(visit.place, visit.counts[i]));
        }
      }
    }
    for (Party party : instance.parties) {
      name(party, boardings.get(party.id));
    }
    Map<String, Integer> used = new HashMap<>();
    List<Route> routes = new ArrayList<>();
    for (Tour tour : tours) {
      routes.add(new Route(vehicle(tour.bus, used), calls(tour, boardings)));
    }
    return new SchoolSolution(routes);
  }

  /** Deals a party's members out to its boardings, the shortest walks first. */
  private void name(Party party, Collection<Boarding> boardings) {
    List<Pairing> pairings = new ArrayList<>();
    Map<String, Integer> left = new HashMap<>();
    for (Group group : party.groups) {
      left.put(group.name(), group.count());
      for (Boarding boarding : boardings) {
        double walk =
            party.stops.length == 1
                ? 0
                : Walking.minutes(
                    instance.problem.settings(), group, instance.places.get(boarding.stop));
        pairings.add(new Pairing(group, boarding, walk));
      }
    }
    pairings.sort(Comparator.comparingDouble(Pairing::walk));
    for (Pairing pairing : pairings) {
      String name = pairing.group().name();
      int count = Math.min(left.getOrDefault(name, 0), pairing.boarding().unnamed);
      if (count > 0) {
        left.merge(name, -count, Integer::sum);
        pairing.boarding().unnamed -= count;
        pairing.boarding().names.put(name, count);
      }
    }
  }

  private List<Call> calls(Tour tour, List<Deque<Boarding>> boardings) {
    double[] times = evaluator.schedule(tour);
    Map<Integer, Map<String, Integer>> aboard = new HashMap<>();
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < tour.size; i++) {
      Visit visit = tour.visits[i];
      Map<String, Integer> on = new LinkedHashMap<>();
      for (Party party : visit.parties) {
        Map<String, Integer> names = boardings.get(party.id).remove().names;
        on.putAll(names);
        Map<String, Integer> riders =
            aboard.computeIfAbsent(party.school, unused -> new LinkedHashMap<>());
        names.forEach((name, count) -> riders.merge(name, count, Integer::sum));
      }
      Map<String, Integer> off = aboard.remove(visit.place);
      String place = instance.places.get(visit.place).name();
      calls.add(
          instance.mirrored
              ? new Call(place, tidy(-times[i] - tour.service[i + 1]), off, on)
              : new Call(place, tidy(times[i]), on, off));
    }
    if (instance.mirrored) {
      Collections.reverse(calls);
    }
    return calls;
  }

  private static String vehicle(BusType bus, Map<String, Integer> used) {
    Vehicle vehicle =
        bus.vehicles().stream()
            .filter(v -> v.count() == null || used.getOrDefault(v.name(), 0) < v.count())
            .findFirst()
            .orElseThrow();
    used.merge(vehicle.name(), 1, Integer::sum);
    return vehicle.name();
  }

  private static double tidy(double minutes) {
    return Math.rint(minutes * GRAIN) / GRAIN + 0.0;
  }
}
