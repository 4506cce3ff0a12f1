package org.transitplan.solvers.school.tours;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.instance.Party;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.Walking;

/** Moves pupils to nearer stops where a bus calls anyway, whenever that costs nothing. */
final class ShorterWalks {
  private static final int PASSES = 2;

  /** How many of the nearer calls are tried for the pupils of a party. */
  private static final int TRIES = 8;

  private final Instance instance;
  private final Evaluator evaluator;
  private final List<Tour> tours;
  private final Map<Integer, List<Calling>> callsAt = new HashMap<>();

  /** A visit by its tour and its index there, which no move changes. */
  private record Calling(int tour, int index) {}

  private record Option(Calling calling, double walk) {}

  ShorterWalks(Instance instance, Evaluator evaluator, List<Tour> start) {
    this.instance = instance;
    this.evaluator = evaluator;
    tours = new ArrayList<>(start);
  }

  List<Tour> improved() {
    List<Calling> all = new ArrayList<>();
    for (int t = 0; t < tours.size(); t++) {
      for (int i = 0; i < tours.get(t).size; i++) {
        Calling calling = new Calling(t, i);
        all.add(calling);
        callsAt.computeIfAbsent(visit(calling).place, unused -> new ArrayList<>()).add(calling);
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      for (Calling calling : all) {
        for (Party party : visit(calling).parties) {
          shorten(calling, party);
        }
      }
    }
    return tours;
  }

  private void shorten(Calling from, Party party) {
    if (party.stops.length == 1 || party.anchor == visit(from).place) {
      return;
    }
    double now = walk(party, visit(from).place);
    List<Option> nearer = new ArrayList<>();
    for (int stop : party.stops) {
      for (Calling calling : callsAt.getOrDefault(stop, List.of())) {
        boolean sameSchool = (tours.get(calling.tour()).schoolBits & (1L << party.school)) != 0;
        if (sameSchool && walk(party, stop) < now) {
          nearer.add(new Option(calling, walk(party, stop)));
        }
      }
    }
    nearer.sort(Comparator.comparingDouble(Option::walk));
    for (Option option : nearer.subList(0, Math.min(TRIES, nearer.size()))) {
      boolean moved = true;
      while (moved) {
        moved = moveOne(party, from, option.calling());
      }
    }
  }

  private boolean moveOne(Party party, Calling from, Calling to) {
    int index = visit(from).indexOf(party);
    if (index < 0 || visit(from).pupils == 1) {
      return false;
    }
    Tour giver = tours.get(from.tour());
    Tour taker = tours.get(to.tour());
    boolean same = from.tour() == to.tour();
    Visit[] fewer = giver.visits.clone();
    Visit[] more = same ? fewer : taker.visits.clone();
    fewer[from.index()] = visit(from).minus(index, 1);
    more[to.index()] = visit(to).plus(Visit.of(visit(to).place, party, 1));
    Tour took = evaluator.tour(taker.bus, more);
    Tour gave = same || took == null ? took : evaluator.tour(giver.bus, fewer);
    if (took == null
        || gave == null
        || took.cost + gave.cost > taker.cost + giver.cost + Timing.NOISE) {
      return false;
    }
    tours.set(from.tour(), gave);
    tours.set(to.tour(), took);
    return true;
  }

  /** The walk of the party's members, all told. */
  private double walk(Party party, int stop) {
    double minutes = 0;
    for (Group group : party.groups) {
      minutes +=
          group.count()
              * Walking.minutes(instance.problem.settings(), group, instance.places.get(stop));
    }
    return minutes;
  }

  private Visit visit(Calling calling) {
    return tours.get(calling.tour()).visits[calling.index()];
  }
}
