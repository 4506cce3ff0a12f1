package org.transitplan.solvers.lineplan;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Candidate;
import org.transitplan.solvers.lineplan.problem.Goal;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.Terms;
import org.transitplan.solvers.model.Costs;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Fuel;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Seats;
import org.transitplan.solvers.model.Trip;
import org.transitplan.solvers.model.Vehicle;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;
import org.transitplan.solvers.run.Result;

/** Small problems whose answers can be worked out by hand, and random ones. */
final class Cases {
  private Cases() {}

  /** A, B, C and D in a row, 10 minutes and 5 km apart. */
  static Network row(@Nullable Integer capacity) {
    List<Link> links = new ArrayList<>();
    for (String ends : List.of("AB", "BC", "CD")) {
      both(links, ends, 10, capacity);
    }
    return Network.of(places("ABCD"), links);
  }

  static void both(List<Link> links, String ends, double minutes, @Nullable Integer capacity) {
    Link link =
        new Link(ends.substring(0, 1), ends.substring(1), Range.exactly(minutes), 5.0, capacity);
    links.add(link);
    links.add(link.reversed());
  }

  static List<Place> places(String letters) {
    return letters(letters).stream().map(Place::stop).toList();
  }

  static List<String> letters(String letters) {
    return letters.chars().mapToObj(Character::toString).toList();
  }

  /** A line named after its stops, which are single letters. */
  static Candidate line(String stops, Terms... terms) {
    return new Candidate(stops, letters(stops), List.of(terms));
  }

  static Vehicle vehicle(String name, @Nullable Integer count, int seats, Costs costs) {
    return new Vehicle(name, count, Seats.of(seats), 1, null, costs, Fuel.NONE);
  }

  /** 100 seats; a line costs 2, and 1 for each 10 minutes of each departure's way out. */
  static Vehicle train(@Nullable Integer count) {
    return vehicle("Train", count, 100, new Costs(2, 0, 0, 3));
  }

  static Demand hourly(Trip... trips) {
    return new Demand(60, List.of(trips));
  }

  /**
   * 50 travel from A to D and 250 from B to C. One departure of ABCD and two of BC cost 9, which is
   * the cheapest way to carry everyone, all direct.
   */
  static LinePlanProblem corridor(Network network, Vehicle train, Aims aims, String... kept) {
    return new LinePlanProblem(
        network,
        hourly(new Trip("A", "D", 50), new Trip("D", "A", 20), new Trip("C", "B", 250)),
        List.of(train),
        List.of(line("ABCD"), line("AB"), line("BC"), line("CD")),
        0,
        List.of(kept),
        0,
        aims);
  }

  static Result<LinePlan> solve(LinePlanProblem problem) {
    return Planner.solve(new LinePlanKind(), problem, Options.defaults().withIterations(100_000));
  }

  /** Four stops on a ring, and at most five offers, with every feature drawn at random. */
  static LinePlanProblem random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Link> links = new ArrayList<>();
    for (String ends : List.of("AB", "BC", "CD", "DA")) {
      Integer capacity = random.nextInt(3) == 0 ? 1 + random.nextInt(3) : null;
      both(links, ends, ends.equals("DA") ? 25 : 5 + random.nextInt(10), capacity);
    }
    List<Trip> trips = new ArrayList<>();
    for (String ends : List.of("AB", "CA", "AD", "DA", "BC", "DB", "CD")) {
      if (random.nextInt(4) > 0) {
        trips.add(new Trip(ends.substring(0, 1), ends.substring(1), random.nextInt(60) / 2.0));
      }
    }
    List<Vehicle> fleet = new ArrayList<>();
    for (String name : List.of("Small", "Large")) {
      Costs costs = new Costs(random.nextInt(6), random.nextInt(3), random.nextInt(2) / 10.0, 2);
      Integer count = random.nextBoolean() ? 1 + random.nextInt(3) : null;
      fleet.add(vehicle(name, count, name.equals("Small") ? 30 : 45, costs));
    }
    Terms small = new Terms("Small", null, 1.5, null);
    Terms large = new Terms("Large", 12.0, null, 2.25);
    List<Candidate> lines =
        List.of(
            line(pick(random, "ABC", "ABCD", "ABCDA")),
            line(pick(random, "BCD", "CD"), small),
            line(pick(random, "DAB", "AD", "CDA"), large),
            line(pick(random, "BC", "AB", "DCB"), random.nextBoolean() ? small : large));
    List<String> kept = random.nextInt(4) == 0 ? List.of(lines.get(3).name()) : List.of();
    Network network = Network.of(places("ABCD"), links);
    double detour = random.nextInt(3) * 0.4;
    return new LinePlanProblem(
        network, new Demand(60, trips), fleet, lines, 0, kept, detour, aims(random));
  }

  private static Aims aims(SplittableRandom random) {
    List<Goal> goals = new ArrayList<>();
    for (Goal.Figure figure : Goal.Figure.values()) {
      Double target = random.nextBoolean() ? null : 10.0 + random.nextInt(60);
      if (random.nextInt(5) > 0) {
        goals.add(new Goal(figure, target, 1 + random.nextInt(3), 1 + random.nextInt(2)));
      }
    }
    return new Aims(
        goals,
        random.nextInt(4) == 0 ? 15.0 + random.nextInt(25) : null,
        random.nextInt(4) == 0 ? 20.0 + random.nextInt(50) : null);
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
