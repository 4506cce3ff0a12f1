package org.transitplan.solvers.design.triptime;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.transitplan.solvers.design.core.Route;

/**
 * For the stops of one or two lines, the quickest trips that begin on those lines or do without
 * them. It holds the rows of the present lines and of a trial, and compares them word by word.
 */
final class EndRows {
  private final TimeScale scale;
  private final Lanes lanes;
  private final LineSweep sweep;

  /** The share of passengers by line stop and far stop. */
  private final double[][] shares;

  /**
   * The matrix's rows, then the buffers. Numbers point into it, since storing a reference costs a
   * write barrier.
   */
  private final long[][] table;

  private Side held;
  private Side trial;
  private long[][] matrixRows;
  private int[] hitStop = new int[0];
  private int[] hitWord = new int[0];

  /** Which row stands for each stop: a buffer for the stops listed, else the matrix's own. */
  private static final class Side {
    final int firstBuffer;
    final int[] rowOf;
    final int[] stops;
    int count;

    Side(int size, int firstBuffer) {
      this.firstBuffer = firstBuffer;
      rowOf = IntStream.range(0, size).toArray();
      stops = new int[size];
    }

    void clear() {
      while (count > 0) {
        count--;
        rowOf[stops[count]] = stops[count];
      }
    }
  }

  EndRows(TimeScale scale, boolean backwards) {
    this.scale = scale;
    lanes = scale.lanes;
    sweep = new LineSweep(scale, backwards);
    shares = backwards ? scale.shares.to : scale.shares.from;
    table = new long[3 * scale.size][];
    Arrays.setAll(table, row -> new long[row < scale.size ? 0 : scale.words]);
    held = new Side(scale.size, scale.size);
    trial = new Side(scale.size, 2 * scale.size);
    matrixRows = table;
  }

  void reset(long[][] rows) {
    matrixRows = rows;
    System.arraycopy(rows, 0, table, 0, rows.length);
    held.clear();
  }

  void clearTrial() {
    trial.clear();
  }

  void addToTrial(Route route) {
    long[][] aboard = sweep.ride(matrixRows, route);
    for (int position = 0; position < route.size(); position++) {
      int stop = route.stop(position);
      long[] soFar = table[trial.rowOf[stop]];
      if (trial.rowOf[stop] == stop) {
        trial.rowOf[stop] = trial.firstBuffer + trial.count;
        trial.stops[trial.count++] = stop;
      }
      lanes.relax(
          table[trial.rowOf[stop]], soFar, aboard[position], scale.penaltyTicks, scale.words);
    }
  }

  void acceptTrial() {
    Side before = held;
    held = trial;
    trial = before;
  }

  /**
   * The weighted ticks that the trial adds. A trip takes the better of its times from here and from
   * its other end.
   */
  double rise(EndRows otherEnd) {
    int hits = listChangedWords();
    long belowGuards = lanes.guards - lanes.spread(1);
    int[] otherHeld = otherEnd.held.rowOf;
    int[] otherTrial = otherEnd.trial.rowOf;
    double twice = 0;
    for (int hit = 0; hit < hits; hit++) {
      int stop = hitStop[hit];
      int word = hitWord[hit];
      long before = table[held.rowOf[stop]][word];
      long after = table[trial.rowOf[stop]][word];
      int stopWord = scale.wordOf[stop];
      int stopBit = scale.guardOf[stop];
      double[] share = shares[stop];
      for (long changed = ((before ^ after) + belowGuards) & lanes.guards;
          changed != 0;
          changed &= changed - 1) {
        int bit = Long.numberOfTrailingZeros(changed);
        int far = word * lanes.perWord + lanes.lane(bit);
        int farBefore = lanes.under(otherEnd.table[otherHeld[far]][stopWord], stopBit);
        int farAfter = lanes.under(otherEnd.table[otherTrial[far]][stopWord], stopBit);
        int was = Math.min(lanes.under(before, bit), farBefore);
        int is = Math.min(lanes.under(after, bit), farAfter);
        // A trip that has changed at both ends is met twice, so the others count double.
        int doubling = ((farBefore ^ farAfter) - 1) >>> 31;
        twice += share[far] * ((is - was) << doubling);
        if (Math.max(was, is) == lanes.cap) {
          twice +=
              share[far]
                  * (Integer.signum(is - was) << doubling)
                  * (scale.unservedTicks - lanes.cap);
        }
      }
    }
    return twice / 2;
  }

  private int listChangedWords() {
    int room = (held.count + trial.count) * scale.words + 1;
    if (room > hitStop.length) {
      hitStop = new int[2 * room];
      hitWord = new int[2 * room];
    }
    int hits = 0;
    for (int i = 0; i < trial.count; i++) {
      hits = listChangedWords(trial.stops[i], hits);
    }
    for (int i = 0; i < held.count; i++) {
      if (trial.rowOf[held.stops[i]] == held.stops[i]) {
        hits = listChangedWords(held.stops[i], hits);
      }
    }
    return hits;
  }

  /** Few words change, and which ones is unpredictable, so this does not branch. */
  private int listChangedWords(int stop, int hitsBefore) {
    long[] before = table[held.rowOf[stop]];
    long[] after = table[trial.rowOf[stop]];
    int hits = hitsBefore;
    for (int word = 0; word < before.length; word++) {
      hitStop[hits] = stop;
      hitWord[hits] = word;
      hits += (int) (-(before[word] ^ after[word]) >>> 63);
    }
    return hits;
  }
}
