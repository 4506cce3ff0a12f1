package org.transitplan.solvers.school.tours;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.instance.Party;
import org.transitplan.solvers.school.problem.Group;
import org.transitplan.solvers.school.problem.Walking;

/** Moves pupils to nearer stops where a bus calls anyway, whenever that costs nothing. */
final class ShorterWalks {
  private static final int PASSES = 2;

  /** How many of the nearer calls are tried for the pupils of a party. */
  private static final int TRIES = 4;

  private final Instance instance;
  private final Evaluator evaluator;
  private final List<Tour> tours;
  private final List<List<Calling>> callsAt;

  /** By tour and school, the index of the last call there, or 0. */
  private final int[][] lastCall;

  /** A visit by its tour and its index there, which no move changes. */
  private record Calling(int tour, int index) {}

  private record Option(Calling calling, double walk) {}

  ShorterWalks(Instance instance, Evaluator evaluator, List<Tour> start) {
    this.instance = instance;
    this.evaluator = evaluator;
    tours = new ArrayList<>(start);
    callsAt = Stream.<List<Calling>>generate(ArrayList::new).limit(instance.places.size()).toList();
    lastCall = new int[tours.size()][instance.schools];
  }

  List<Tour> improved() {
    List<Calling> all = new ArrayList<>();
    for (int t = 0; t < tours.size(); t++) {
      for (int i = 0; i < tours.get(t).size; i++) {
        Calling calling = new Calling(t, i);
        all.add(calling);
        int place = visit(calling).place;
        callsAt.get(place).add(calling);
        if (instance.isSchool(place)) {
          lastCall[t][place] = i;
        }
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
      for (Calling calling : callsAt.get(stop)) {
        double walk =
            calling.index() < lastCall[calling.tour()][party.school] ? walk(party, stop) : now;
        if (walk < now) {
          nearer.add(new Option(calling, walk));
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
    double took = evaluator.cost(taker.bus, more, more.length);
    double gave =
        same || Double.isInfinite(took) ? took : evaluator.cost(giver.bus, fewer, fewer.length);
    if (took + gave > taker.cost + giver.cost + Timing.NOISE) {
      return false;
    }
    tours.set(from.tour(), evaluator.build(giver.bus, fewer, gave));
    tours.set(to.tour(), evaluator.build(taker.bus, more, took));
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
