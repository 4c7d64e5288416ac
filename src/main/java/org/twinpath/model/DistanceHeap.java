package org.twinpath.model;

import java.util.Arrays;

/** A binary heap of numbers, least key first. An item may be in it several times. */
public final class DistanceHeap {
  private double[] keys = new double[32];
  private int[] items = new int[32];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public double leastKey() {
    return keys[0];
  }

  public void add(int item, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    for (int up = (at - 1) >> 1; at > 0 && keys[up] > key; at = up, up = (at - 1) >> 1) {
      keys[at] = keys[up];
      items[at] = items[up];
    }
    keys[at] = key;
    items[at] = item;
  }

  public int pop() {
    int least = items[0];
    double key = keys[--size];
    int at = 0;
    for (int down = 1; down < size; at = down, down = 2 * at + 1) {
      down += keys[down + 1] < keys[down] ? 1 : 0;
      if (keys[down] >= key) {
        break;
      }
      keys[at] = keys[down];
      items[at] = items[down];
    }
    keys[at] = key;
    items[at] = items[size];
    return least;
  }
}
