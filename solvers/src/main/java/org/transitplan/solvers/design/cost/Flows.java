package org.transitplan.solvers.design.cost;

import java.util.Arrays;
import org.transitplan.solvers.design.core.Route;

/**
 * The passengers on the lines, per hour, at given frequencies. Boardings and alightings are counted
 * by line and link, not by position, so that a trip's cells stay right when its line changes
 * elsewhere.
 */
final class Flows {
  static final double HALF_HOUR_MINUTES = 30;

  final double[] frequency;

  /**
   * By line: how many more minutes passengers would ride if it ran once more an hour and drew them
   * from others.
   */
  final double[] pull;

  /** The passenger minutes of riding, of penalties and of the wait for the first bus. */
  double minutes;

  int impossibleTrips;
  double impossiblePassengers;

  /** By line: those who start on it, each weighed by the line's part in the wait. */
  private final double[] starting;

  private final double[] cells;
  private final int links;

  Flows(int lines, int links) {
    this.links = links;
    frequency = new double[lines];
    pull = new double[lines];
    starting = new double[lines];
    cells = new double[lines + 2 * lines * links];
  }

  int cellCount() {
    return cells.length;
  }

  int changingCell(int line) {
    return line;
  }

  int boardingCell(int line, int link) {
    return frequency.length + 2 * (line * links + link);
  }

  int alightingCell(int line, int link) {
    return boardingCell(line, link) + 1;
  }

  void clear(Route[] routes) {
    minutes = 0;
    impossibleTrips = 0;
    impossiblePassengers = 0;
    for (int line = 0; line < routes.length; line++) {
      pull[line] = 0;
      starting[line] = 0;
      cells[changingCell(line)] = 0;
      for (int i = 0; i + 1 < routes[line].size(); i++) {
        // The four cells of a link and its reverse lie together.
        int cell = boardingCell(line, routes[line].link(i) & ~1);
        Arrays.fill(cells, cell, cell + 4, 0);
      }
    }
  }

  /** Puts a trip's passengers on the lines, or takes them off if the number is negative. */
  void add(Choice choice, double passengers) {
    int options = choice.options();
    if (options == 0) {
      impossibleTrips += passengers > 0 ? 1 : -1;
      impossiblePassengers += passengers;
      return;
    }
    double combined = 0;
    double riding = 0;
    for (int option = 0; option < options; option++) {
      combined += frequency[choice.line(option)];
      riding += frequency[choice.line(option)] * choice.minutes(option);
    }
    double headway = 1 / combined;
    riding *= headway;
    minutes += passengers * (riding + HALF_HOUR_MINUTES * headway);
    for (int option = 0; option < options; option++) {
      int line = choice.line(option);
      double part = frequency[line] * headway;
      double riders = passengers * part;
      starting[line] += riders * part;
      pull[line] += passengers * headway * (choice.minutes(option) - riding);
      int end = choice.end(option);
      for (int i = choice.start(option); i < end; i++) {
        cells[choice.keys[i]] += riders * choice.values[i];
      }
    }
  }

  double changing(int line) {
    return cells[changingCell(line)];
  }

  /** Waiting falls with a line's frequency as if so many waited for that line alone. */
  double waiting(int line) {
    return Math.max(0, starting[line] + changing(line));
  }

  double peakLoad(int line, Route route) {
    double peak = 0;
    double out = 0;
    double back = 0;
    int last = route.size() - 2;
    for (int i = 0; i <= last; i++) {
      int outCell = boardingCell(line, route.link(i));
      int backCell = boardingCell(line, route.link(last - i) ^ 1);
      out += cells[outCell];
      back += cells[backCell];
      peak = out > peak ? out : peak;
      peak = back > peak ? back : peak;
      out -= cells[outCell + 1];
      back -= cells[backCell + 1];
    }
    return peak;
  }
}
