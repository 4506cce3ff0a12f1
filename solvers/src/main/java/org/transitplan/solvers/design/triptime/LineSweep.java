package org.transitplan.solvers.design.triptime;

import java.util.Arrays;
import org.transitplan.solvers.design.core.Route;

/**
 * Finds the shortcuts that a line would add to a matrix: each pair of a stop on the line and any
 * stop, for which boarding the line there beats the matrix. Every trip that the line improves ends
 * in one.
 */
final class LineSweep {
  private static final int OFF_LINE = -1;

  /** How many shortcuts there are, and each one's position on the line, far stop and ticks. */
  int count;

  int[] boarding = new int[0];
  int[] target = new int[0];
  int[] ticks = new int[0];

  private final TimeScale scale;
  private final Lanes lanes;

  /** 1 to follow trips backwards, from the line's stops to their origins; else 0. */
  private final int backwards;

  private final int[] positionOf;
  private final long[] clockOut;
  private final long[] clockBack;

  /** By position: the quickest way on to each stop for someone who is aboard there. */
  private long[][] aboard = new long[0][];

  private int[] hitPosition = new int[0];
  private int[] hitWord = new int[0];

  LineSweep(TimeScale scale, boolean backwards) {
    this.scale = scale;
    this.backwards = backwards ? 1 : 0;
    lanes = scale.lanes;
    positionOf = new int[scale.size];
    Arrays.fill(positionOf, OFF_LINE);
    clockOut = new long[scale.size];
    clockBack = new long[scale.size];
  }

  /** Lists the shortcuts. */
  void find(long[][] rows, Route route) {
    ride(rows, route);
    collect(rows, route);
    allowReboarding(rows, route);
  }

  /** Works out {@link #aboard} for those who board the line only once. */
  long[][] ride(long[][] rows, Route route) {
    int last = route.size() - 1;
    if (last < 0) {
      return aboard;
    }
    reserve(route.size());
    int words = scale.words;
    System.arraycopy(rows[route.stop(last)], 0, aboard[last], 0, words);
    for (int i = last - 1; i >= 0; i--) {
      lanes.relax(
          aboard[i],
          rows[route.stop(i)],
          aboard[i + 1],
          scale.linkTicks[route.link(i) ^ backwards],
          words);
    }
    for (int i = 1; i <= last; i++) {
      lanes.relax(
          aboard[i],
          aboard[i],
          aboard[i - 1],
          scale.linkTicks[route.link(i - 1) ^ backwards ^ 1],
          words);
    }
    return aboard;
  }

  /** Adds the rare trips that leave a winding line, cut across and board it again. */
  private void allowReboarding(long[][] rows, Route route) {
    for (int i = 1; i < route.size(); i++) {
      clockOut[i] = clockOut[i - 1] + scale.linkTicks[route.link(i - 1) ^ backwards];
      clockBack[i] = clockBack[i - 1] + scale.linkTicks[route.link(i - 1) ^ backwards ^ 1];
    }
    while (cutAcross(route)) {
      collect(rows, route);
    }
  }

  /**
   * Boarding again can only pay after a shortcut to another stop of the line that is quicker than
   * staying aboard.
   */
  private boolean cutAcross(Route route) {
    mark(route, true);
    boolean any = false;
    for (int i = 0; i < count; i++) {
      int off = boarding[i];
      int on = positionOf[target[i]];
      if (on != OFF_LINE
          && ticks[i] < (on > off ? clockOut[on] - clockOut[off] : clockBack[off] - clockBack[on])
          && lanes.beats(aboard[on], ticks[i], aboard[off])) {
        lanes.relax(aboard[off], aboard[off], aboard[on], ticks[i], scale.words);
        any = true;
      }
    }
    mark(route, false);
    return any;
  }

  private void collect(long[][] rows, Route route) {
    long guards = lanes.guards;
    long strictly = lanes.spread(scale.penaltyTicks + 1);
    // Few words hold a shortcut, and which ones is unpredictable: list them without branching.
    int hits = 0;
    for (int position = 0; position < route.size(); position++) {
      long[] row = rows[route.stop(position)];
      long[] onward = aboard[position];
      for (int word = 0; word < row.length; word++) {
        hitPosition[hits] = position;
        hitWord[hits] = word;
        long better = ((row[word] | guards) - (onward[word] + strictly)) & guards;
        hits += (int) ((better | -better) >>> 63);
      }
    }
    int found = 0;
    for (int hit = 0; hit < hits; hit++) {
      int position = hitPosition[hit];
      int word = hitWord[hit];
      int stop = route.stop(position);
      long onward = aboard[position][word];
      long excess = (rows[stop][word] | guards) - (onward + strictly);

      for (long better = excess & guards; better != 0; better &= better - 1) {
        int bit = Long.numberOfTrailingZeros(better);
        boarding[found] = position;
        target[found] = word * lanes.perWord + lanes.lane(bit);
        ticks[found++] = lanes.under(onward, bit) + scale.penaltyTicks;
      }
    }
    count = found;
  }

  private void mark(Route route, boolean on) {
    for (int i = 0; i < route.size(); i++) {
      positionOf[route.stop(i)] = on ? i : OFF_LINE;
    }
  }

  private void reserve(int stops) {
    if (stops > aboard.length) {
      int room = Math.min(scale.size, 2 * stops);
      aboard = new long[room][scale.words];
      hitPosition = new int[room * scale.words + 1];
      hitWord = new int[hitPosition.length];
      boarding = new int[room * scale.size];
      target = new int[boarding.length];
      ticks = new int[boarding.length];
    }
  }
}
