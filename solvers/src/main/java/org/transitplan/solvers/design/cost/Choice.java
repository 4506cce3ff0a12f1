package org.transitplan.solvers.design.cost;

/** The itineraries that a trip considers, summed up by first line. It never changes. */
final class Choice {
  static final Choice IMPOSSIBLE = new Choice(0, 0, 0, new int[0], new double[0]);

  /** The rides of each itinerary; 0 if the trip is impossible. */
  final int rides;

  /** The longest riding time that the trip would consider. */
  final double limitMinutes;

  /** A bit for each line in use, modulo 64. */
  final long lineBits;

  /**
   * For each first line a head, which is the line and its mean minutes of riding and penalties;
   * after all heads, for each first line the cells of {@link Flows} and what one passenger adds to
   * them. Two flat arrays keep this in few cache lines.
   */
  final int[] keys;

  final double[] values;

  Choice(int rides, double limitMinutes, long lineBits, int[] keys, double[] values) {
    this.rides = rides;
    this.limitMinutes = limitMinutes;
    this.lineBits = lineBits;
    this.keys = keys;
    this.values = values;
  }

  /** How many first lines there are. */
  int options() {
    return keys.length == 0 ? 0 : start(0) / 2;
  }

  int line(int option) {
    return keys[2 * option];
  }

  double minutes(int option) {
    return values[2 * option];
  }

  /** Where an option's cells begin. */
  int start(int option) {
    return keys[2 * option + 1];
  }

  int end(int option) {
    return option + 1 < options() ? start(option + 1) : keys.length;
  }
}
