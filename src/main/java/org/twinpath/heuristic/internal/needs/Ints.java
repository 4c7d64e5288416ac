package org.twinpath.heuristic.internal.needs;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A growing list of {@code int}. */
final class Ints {
  private int[] items = new int[16];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  void addAll(Ints others) {
    for (int i = 0; i < others.size; i++) {
      add(others.items[i]);
    }
  }

  int get(int index) {
    return items[index];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int item) {
    for (int i = 0; i < size; i++) {
      if (items[i] == item) {
        return true;
      }
    }
    return false;
  }

  int pop() {
    return items[--size];
  }

  /** Moves the last item into the gap. */
  int removeAt(int index) {
    int item = items[index];
    items[index] = items[--size];
    return item;
  }

  int any(RandomGenerator random) {
    return items[random.nextInt(size)];
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** A copy in random order. */
  static int[] shuffled(int[] items, RandomGenerator random) {
    int[] copy = new int[items.length];
    for (int i = 0; i < copy.length; i++) {
      int j = random.nextInt(i + 1);
      copy[i] = copy[j];
      copy[j] = items[i];
    }
    return copy;
  }
}
