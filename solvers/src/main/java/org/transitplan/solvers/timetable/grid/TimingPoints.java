package org.transitplan.solvers.timetable.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.KeptLine;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.Transfer;

/**
 * The positions whose times matter: terminals and the stops after them, transfers, and stops whose
 * bays could run out. The others are filled in afterwards, at no loss; see {@link Timetables}.
 */
final class TimingPoints {
  private final Map<String, Circuit> circuits;
  private final Set<Point> needed = new HashSet<>();
  private final Map<String, List<Point>> callers = new HashMap<>();
  private final Map<String, Integer> mostAtOnce = new HashMap<>();
  private final Set<String> busy = new HashSet<>();

  record Point(String line, int position) {}

  TimingPoints(TimetableProblem problem, List<Legs> services) {
    circuits = Circuit.of(problem);
    for (Transfer transfer : problem.transfers()) {
      needed.addAll(of(transfer.from()));
      needed.addAll(of(transfer.to()));
    }
    services.forEach(this::noteService);
    for (KeptLine kept : problem.kept()) {
      Circuit circuit = new Circuit(kept.line());
      for (int position = 0; position < circuit.size(); position++) {
        noteCalls(circuit, position, kept.departing().size() + kept.returning().size());
      }
    }
    for (Place place : problem.network().places()) {
      if (place.bays() != null && mostAtOnce.getOrDefault(place.name(), 0) > place.bays()) {
        busy.add(place.name());
        needed.addAll(competingAt(place.name()));
      }
    }
  }

  boolean has(Circuit circuit, int position) {
    return circuit.terminal(position)
        || circuit.terminal(position - 1)
        || needed.contains(new Point(circuit.line().name(), position));
  }

  List<Point> of(Transfer.Side side) {
    Circuit circuit =
        Objects.requireNonNull(circuits.get(side.line()), () -> "there is no line " + side.line());
    return circuit.positions(side).stream()
        .map(position -> new Point(side.line(), position))
        .toList();
  }

  /** The positions at a stop, if its bays could run out. */
  List<Point> competingAt(String stop) {
    return busy.contains(stop) ? callers.getOrDefault(stop, List.of()) : List.of();
  }

  private void noteService(Legs legs) {
    Circuit circuit = legs.circuit();
    for (int position = 0; position < circuit.size(); position++) {
      int gap = legs.gapMinutes(position).low();
      int trips = legs.service().trips();
      noteCalls(
          circuit,
          position,
          gap == 0
              ? trips
              : Math.min(trips, Ticks.wholeBelow(legs.stayMinutes(position).high()) / gap + 1));
      // A terminal that lets buses come closer than a stop does cannot vouch for the stops before
      // it.
      if (legs.gapMinutes(position + 1).low() < gap) {
        needed.add(new Point(circuit.line().name(), position));
      }
    }
  }

  private void noteCalls(Circuit circuit, int position, int atOnce) {
    callers
        .computeIfAbsent(circuit.stop(position), stop -> new ArrayList<>())
        .add(new Point(circuit.line().name(), position));
    mostAtOnce.merge(circuit.stop(position), atOnce, Integer::sum);
  }
}
