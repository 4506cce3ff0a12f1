package org.transitplan.solvers.lineplan.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.LinePlanRules;
import org.transitplan.solvers.lineplan.problem.Offer;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.lineplan.problem.Section;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.model.Vehicle;

/**
 * Departures that can be changed, and changed back, in a few steps. They may break the rules on
 * links, fleet and kept lines, each at a price. A slot is one type of vehicle on one line.
 */
final class Draft {
  private final List<Route> routes;
  private final @Nullable QuickSeating seating;
  private final int[] firstSlot;
  private final List<Slot> slots = new ArrayList<>();
  private final List<SoftRule> rules = new ArrayList<>();
  private final int[] departures;
  private final long[] lineSeats;
  private final int[] running;
  private final int[] placeInRunning;
  private final int[] changedSlots = new int[Moves.MOST_CHANGES];
  private final int[] changedBy = new int[Moves.MOST_CHANGES];
  private int runningCount;
  private int changes;
  private double cost;
  private double penalty;

  /** What one departure adds to each of some rules. */
  private record Slot(int line, Offer offer, int seats, List<SoftRule> rules, List<Double> adds) {
    void bind(@Nullable SoftRule rule, double add) {
      if (rule != null) {
        rules.add(rule);
        adds.add(add);
      }
    }
  }

  /** An empty draft, in which a breach the size of one departure first costs {@code price}. */
  Draft(LinePlanRules problem, double price, @Nullable QuickSeating seating) {
    this.seating = seating;
    routes = problem.routes();
    firstSlot = new int[routes.size() + 1];
    for (int line = 0; line < routes.size(); line++) {
      for (Offer offer : routes.get(line).offers()) {
        slots.add(new Slot(line, offer, offer.seats(), new ArrayList<>(), new ArrayList<>()));
      }
      firstSlot[line + 1] = slots.size();
    }
    departures = new int[slots.size()];
    running = new int[slots.size()];
    placeInRunning = new int[slots.size()];
    lineSeats = new long[routes.size()];
    // One departure mends all the links that it passes.
    double legs = routes.stream().mapToInt(route -> route.sections().size()).average().orElse(1);
    bindSections(problem.loads().sections(), price * Math.min(1, 2 / legs));
    bindFleetAndKept(problem.problem(), price);
    reprice(0);
  }

  private void bindSections(List<Section> sections, double price) {
    double seats = slots.stream().mapToInt(Slot::seats).filter(n -> n > 0).average().orElse(1);
    SoftRule[] loads = new SoftRule[sections.size()];
    SoftRule[] capacities = new SoftRule[sections.size()];
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      loads[i] = rule(-section.seatsNeeded(), seats, price);
      if (section.capacity() != null) {
        capacities[i] = rule(section.capacity(), 1, price);
      }
    }
    for (Slot slot : slots) {
      for (int section : routes.get(slot.line()).sections()) {
        slot.bind(loads[section], -slot.seats());
        slot.bind(capacities[section], 1);
      }
    }
  }

  private void bindFleetAndKept(LinePlanProblem problem, double price) {
    Map<Vehicle, SoftRule> counts = new HashMap<>();
    for (Vehicle vehicle : problem.vehicles()) {
      if (vehicle.count() != null) {
        counts.put(vehicle, rule(vehicle.count(), 0.25, price));
      }
    }
    Map<String, SoftRule> kept = new HashMap<>();
    problem.kept().forEach(line -> kept.put(line, rule(-1, 1, price)));
    double period = problem.demand().periodMinutes();
    for (Slot slot : slots) {
      slot.bind(counts.get(slot.offer().vehicle()), slot.offer().vehicles(1, period));
      slot.bind(kept.get(routes.get(slot.line()).name()), -1);
    }
  }

  private SoftRule rule(double most, double unit, double price) {
    SoftRule rule = new SoftRule(most, unit, price);
    rules.add(rule);
    return rule;
  }

  int slots() {
    return slots.size();
  }

  /** The slots of a line run from this one up to the first of the next line. */
  int firstSlot(int line) {
    return firstSlot[line];
  }

  int line(int slot) {
    return slots.get(slot).line();
  }

  Offer offer(int slot) {
    return slots.get(slot).offer();
  }

  int departures(int slot) {
    return departures[slot];
  }

  /** A slot with departures, drawn at random; -1 if there is none. */
  int anyRunning(SplittableRandom random) {
    return runningCount == 0 ? -1 : running[random.nextInt(runningCount)];
  }

  /** The seats of each line. The array is live. */
  long[] lineSeats() {
    return lineSeats;
  }

  double cost() {
    return cost;
  }

  double penalty() {
    return penalty;
  }

  boolean valid() {
    return rules.stream().noneMatch(SoftRule::broken);
  }

  /** Makes broken rules dearer and the others cheaper. */
  void reprice(double pace) {
    penalty = 0;
    for (SoftRule rule : rules) {
      rule.reprice(pace);
      penalty += rule.penalty();
    }
  }

  void change(int slot, int by) {
    changedSlots[changes] = slot;
    changedBy[changes++] = by;
    apply(slot, by);
  }

  void commit() {
    changes = 0;
  }

  void undo() {
    while (changes > 0) {
      changes--;
      apply(changedSlots[changes], -changedBy[changes]);
    }
  }

  void load(List<Service> services) {
    Map<List<String>, Integer> given = new HashMap<>();
    services.forEach(s -> given.put(List.of(s.line(), s.vehicle()), s.departures()));
    for (int slot = 0; slot < slots.size(); slot++) {
      List<String> key = List.of(routes.get(line(slot)).name(), offer(slot).vehicle().name());
      apply(slot, given.getOrDefault(key, 0) - departures[slot]);
    }
  }

  List<Service> services() {
    List<Service> services = new ArrayList<>();
    for (int slot : Arrays.stream(running, 0, runningCount).sorted().toArray()) {
      Route route = routes.get(line(slot));
      String vehicle = offer(slot).vehicle().name();
      services.add(new Service(route.name(), vehicle, departures[slot], route.stops()));
    }
    return services;
  }

  private void apply(int index, int by) {
    Slot slot = slots.get(index);
    boolean ran = departures[index] > 0;
    departures[index] += by;
    boolean wasOpen = lineSeats[slot.line()] > 0;
    lineSeats[slot.line()] += (long) by * slot.seats();
    if (seating != null && wasOpen != (lineSeats[slot.line()] > 0)) {
      seating.setOpen(slot.line(), !wasOpen);
    }
    cost += by * slot.offer().tripCost();
    if (!ran && departures[index] > 0) {
      cost += slot.offer().fixedCost();
      placeInRunning[index] = runningCount;
      running[runningCount++] = index;
    } else if (ran && departures[index] == 0) {
      cost -= slot.offer().fixedCost();
      int last = running[--runningCount];
      running[placeInRunning[index]] = last;
      placeInRunning[last] = placeInRunning[index];
    }
    for (int i = 0; i < slot.rules().size(); i++) {
      penalty += slot.rules().get(i).add(by * slot.adds().get(i));
    }
  }
}
