package org.transitplan.solvers.design.triptime;

/**
 * Rows of small whole numbers, packed several to a {@code long}. The top bit of each lane is kept
 * clear, so one subtraction compares all lanes of a word at once. The loops have no branches, so
 * the JIT turns them into vector instructions on long rows, and short rows still gain from the
 * packing.
 */
final class Lanes {
  /** Numbers up to this fit, with room for the sum of two. */
  final int cap;

  final int perWord;

  /** The top bit of every lane. */
  final long guards;

  private final int bits;
  private final long ones;
  private final byte[] laneOfBit = new byte[Long.SIZE];

  Lanes(int perWord) {
    this.perWord = perWord;
    bits = Long.SIZE / perWord;
    cap = (1 << (bits - 2)) - 1;
    long lowBits = 0;
    for (int lane = 0; lane < perWord; lane++) {
      lowBits |= 1L << (lane * bits);
      laneOfBit[lane * bits + bits - 1] = (byte) lane;
    }
    ones = lowBits;
    guards = ones << (bits - 1);
  }

  int words(int numbers) {
    return (numbers + perWord - 1) / perWord;
  }

  /** A word with the same number in every lane. */
  long spread(int number) {
    return number * ones;
  }

  int get(long[] row, int index) {
    return under(row[index / perWord], guardBit(index));
  }

  int guardBit(int index) {
    return index % perWord * bits + bits - 1;
  }

  void zero(long[] row, int index) {
    row[index / perWord] &= ~((long) cap << (index % perWord * bits));
  }

  /** The lane whose top bit this is. */
  int lane(int guardBit) {
    return laneOfBit[guardBit];
  }

  /** The number, at most {@link #cap}, in the lane whose top bit this is. */
  int under(long word, int guardBit) {
    return (int) (word >>> (guardBit - bits + 1)) & cap;
  }

  /** Whether {@code via + extra} is less than {@code row} in any lane. */
  boolean beats(long[] via, int extra, long[] row) {
    long added = spread(extra + 1);
    long less = 0;
    for (int i = 0; i < row.length; i++) {
      less |= (row[i] | guards) - (via[i] + added);
    }
    return (less & guards) != 0;
  }

  /** Sets {@code into} to the lesser of {@code row} and {@code via + extra}, lane by lane. */
  void relax(long[] into, long[] row, long[] via, int extra, int words) {
    long added = spread(extra);
    long top = guards;
    int shift = bits - 1;
    for (int i = 0; i < words; i++) {
      long old = row[i];
      long excess = (old | top) - (via[i] + added);
      long notLess = excess & top;
      into[i] = old - (excess & (notLess - (notLess >>> shift)));
    }
  }
}
