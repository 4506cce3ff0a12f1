package org.transitplan.solvers.timetable.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/**
 * Internal. A line's round trip as numbered positions, from 0 at the first terminal. A stop that is
 * called at both ways has two positions. Numbers past the end go round again.
 */
public final class Circuit {
  private static final double NOISE_MINUTES = 1e-7;

  private final Line line;
  private final List<String> stops = new ArrayList<>();

  public Circuit(Line line) {
    this.line = line;
    stops.addAll(line.out().subList(0, line.out().size() - 1));
    if (!line.ring()) {
      stops.addAll(line.back().subList(0, line.back().size() - 1));
    }
  }

  /** The circuits of all lines by name, the kept ones last. */
  public static Map<String, Circuit> of(TimetableProblem problem) {
    Map<String, Circuit> circuits = new LinkedHashMap<>();
    problem
        .services()
        .forEach(service -> circuits.put(service.name(), new Circuit(service.line())));
    problem.kept().forEach(kept -> circuits.put(kept.line().name(), new Circuit(kept.line())));
    return circuits;
  }

  public Line line() {
    return line;
  }

  public int size() {
    return stops.size();
  }

  /** The position of the second terminal; for a ring, the end of the round trip. */
  public int turn() {
    return line.out().size() - 1;
  }

  public String stop(int position) {
    return stops.get(position % size());
  }

  public boolean terminal(int position) {
    return position % size() == 0 || position % size() == turn();
  }

  /** The running time from a position to the next. */
  public Range runningMinutes(int position, Travel travel) {
    Link link = travel.link(stop(position), stop(position + 1));
    if (link == null) {
      throw new IllegalArgumentException(
          "the line "
              + line.name()
              + " needs a link from "
              + stop(position)
              + " to "
              + stop(position + 1));
    }
    return link.minutes();
  }

  /** The positions that one side of a transfer means; empty if the line makes no such call. */
  public List<Integer> positions(Transfer.Side side) {
    String towards = side.towards();
    return IntStream.range(0, size())
        .filter(position -> stop(position).equals(side.stop()))
        .filter(position -> towards == null || heads(position, towards))
        .boxed()
        .toList();
  }

  /** The position at which a bus begins, or -1 if its calls do not follow the line. */
  public int origin(Bus bus) {
    List<Call> calls = bus.calls();
    return IntStream.of(0, turn() % size())
        .filter(
            origin ->
                IntStream.range(0, calls.size())
                    .allMatch(i -> stop(origin + i).equals(calls.get(i).stop())))
        .findFirst()
        .orElse(-1);
  }

  /** The trips of a kept line, which reach each stop at the first whole minute that they can. */
  public List<Bus> trips(KeptLine kept, Travel travel, double dwellMinutes) {
    List<Bus> trips = new ArrayList<>();
    kept.departing().forEach(time -> trips.add(trip(0, time, travel, dwellMinutes)));
    kept.returning().forEach(time -> trips.add(trip(turn(), time, travel, dwellMinutes)));
    return trips;
  }

  private Bus trip(int origin, double departure, Travel travel, double dwellMinutes) {
    List<Call> calls = new ArrayList<>(List.of(new Call(stop(origin), null, departure)));
    double clock = departure;
    int position = origin;
    do {
      double arrival =
          Math.ceil(clock + runningMinutes(position++, travel).low() - NOISE_MINUTES) + 0.0;
      clock = arrival + dwellMinutes;
      calls.add(new Call(stop(position), arrival, terminal(position) ? null : clock));
    } while (!terminal(position));
    return new Bus(line.name(), calls);
  }

  /** Whether a bus goes on to a stop before it turns or passes here again. */
  private boolean heads(int position, String towards) {
    int end = position < turn() ? turn() : size();
    if ((terminal(position) && stop(position).equals(towards))
        || (!line.ring() && stop(end).equals(towards))) {
      return true;
    }
    for (int next = position + 1; next <= end; next++) {
      if (stop(next).equals(towards)) {
        return true;
      }
      if (stop(next).equals(stop(position))) {
        return false;
      }
    }
    return false;
  }
}
