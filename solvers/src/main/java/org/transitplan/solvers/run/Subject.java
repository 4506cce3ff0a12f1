package org.transitplan.solvers.run;

/**
 * Something that a problem states, so that a reason can point at the statement behind it.
 *
 * @param topic the sort of statement, such as {@code vehicle}
 */
public record Subject(String topic, String name) {
  public static Subject place(String name) {
    return new Subject("place", name);
  }

  public static Subject link(String from, String to) {
    return new Subject("link", from + " -> " + to);
  }

  public static Subject vehicle(String name) {
    return new Subject("vehicle", name);
  }

  public static Subject line(String name) {
    return new Subject("line", name);
  }

  public static Subject trip(String from, String to) {
    return new Subject("trip", from + " -> " + to);
  }

  /** A pupil or a group. */
  public static Subject pupil(String name) {
    return new Subject("pupil", name);
  }

  /** The boardings and alightings at a stop. */
  public static Subject count(String stop) {
    return new Subject("count", stop);
  }

  /** The time window of a place. */
  public static Subject window(String place) {
    return new Subject("window", place);
  }

  /** A plan's setting, by its leading words, such as {@code walk} or {@code arrive within}. */
  public static Subject setting(String words) {
    return new Subject("setting", words);
  }
}
