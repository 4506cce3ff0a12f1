package org.transitplan.solvers.timetable.grid;

import java.util.List;
import java.util.stream.Stream;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Reason;
import org.transitplan.solvers.run.Subject;

/** A stop whose bays could run out. */
public record BusyStop(String name, int bays, List<Stays> stays) {
  /** How many stops an attempt that proved nothing names. */
  public static final int MOST_HINTS = 5;

  /** The hint from an attempt that needed more bays here. */
  public Reason closestNeeds(long needed) {
    return new Reason(
        "the closest timetable found needs "
            + Words.count((double) needed, "bay", "bays")
            + " at "
            + name
            + ", not "
            + bays
            + ", for "
            + Words.list(lines()),
        subjects());
  }

  /** The lines that call here. */
  public List<String> lines() {
    return stays.stream()
        .filter(calls -> calls.arrivals().count > 0)
        .map(calls -> calls.arrivals().line)
        .distinct()
        .toList();
  }

  /** The stop, and then the lines that compete for it. */
  public List<Subject> subjects() {
    return Stream.concat(Stream.of(Subject.place(name)), lines().stream().map(Subject::line))
        .toList();
  }
}
