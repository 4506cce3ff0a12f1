package org.transitplan.solvers.school.instance;

import java.util.Arrays;

/** Keeps the few items with the least keys among those offered. */
public final class Nearest {
  private final int[] items;
  private final double[] keys;
  private int size;

  public Nearest(int most) {
    items = new int[most];
    keys = new double[most];
  }

  /** The key that an item has to beat to be kept. */
  public double threshold() {
    return size < keys.length ? Double.POSITIVE_INFINITY : keys[size - 1];
  }

  public void offer(int item, double key) {
    if (key >= threshold()) {
      return;
    }
    size = Math.min(size + 1, keys.length);
    int at = size - 1;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }

  /** The items kept, the least first. */
  public int[] items() {
    return Arrays.copyOf(items, size);
  }
}
