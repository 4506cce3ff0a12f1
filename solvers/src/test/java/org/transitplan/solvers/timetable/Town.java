package org.transitplan.solvers.timetable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Gender;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.timetable.problem.KeptLine;
import org.transitplan.solvers.timetable.problem.Operation;
import org.transitplan.solvers.timetable.problem.Service;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;
import org.transitplan.solvers.timetable.problem.Transfer;

/**
 * Builds small problems from text such as {@code "A 5 B 4..6 C"}: stops with the minutes between.
 */
final class Town {
  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final List<Service> services = new ArrayList<>();
  private final List<KeptLine> kept = new ArrayList<>();
  private final List<Transfer> transfers = new ArrayList<>();
  boolean bothTerminals;
  boolean even;
  double dwell = 1;
  double alighting;
  double missed = 60;

  Town line(String name, String route, int buses, int cycles, String headway, String rest) {
    services.add(new Service(route(name, route), buses, cycles, range(headway), range(rest)));
    return this;
  }

  Town kept(String name, String route, List<Double> departing, List<Double> returning) {
    kept.add(new KeptLine(route(name, route), departing, returning));
    return this;
  }

  Town bays(String stop, int bays) {
    places.put(stop, new Place(stop, Place.Role.STOP, null, null, bays, Gender.ANY));
    return this;
  }

  /** Each side is a line, a stop and perhaps the stop that it heads for. */
  Town transfer(String from, String to, double walk, double passengers) {
    transfers.add(new Transfer(side(from), side(to), walk, passengers));
    return this;
  }

  /** The day starts at 6:00, which is minute 360. */
  TimetableProblem problem() {
    return new TimetableProblem(
        Network.of(List.copyOf(places.values()), List.copyOf(links.values())),
        services,
        kept,
        transfers,
        new Operation(360, bothTerminals, dwell, alighting, missed, even));
  }

  /** A bus from text such as {@code "A -/0 B 5/6 A 11/-"}, in minutes after the start. */
  static Bus bus(String line, String text) {
    List<String> words = words(text, " ");
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      List<String> times = words(words.get(i + 1), "/");
      calls.add(new Call(words.get(i), time(times.get(0)), time(times.get(1))));
    }
    return new Bus(line, calls);
  }

  private static @Nullable Double time(String text) {
    return text.equals("-") ? null : Double.valueOf(360 + Double.parseDouble(text));
  }

  private Line route(String name, String text) {
    List<String> words = words(text, " ");
    List<String> stops = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      stops.add(words.get(i));
      places.putIfAbsent(words.get(i), Place.stop(words.get(i)));
      if (i > 0) {
        Link link = new Link(words.get(i - 2), words.get(i), range(words.get(i - 1)), null, null);
        links.putIfAbsent(link.from() + " " + link.to(), link);
        links.putIfAbsent(link.to() + " " + link.from(), link.reversed());
      }
    }
    return Line.of(name, stops);
  }

  private static Transfer.Side side(String text) {
    List<String> words = words(text, " ");
    return new Transfer.Side(words.get(0), words.get(1), words.size() > 2 ? words.get(2) : null);
  }

  private static Range range(String text) {
    List<String> ends = words(text, "\\.\\.");
    return new Range(
        Double.parseDouble(ends.get(0)), Double.parseDouble(ends.get(ends.size() - 1)));
  }

  private static List<String> words(String text, String separator) {
    return List.of(text.split(separator, -1));
  }
}
