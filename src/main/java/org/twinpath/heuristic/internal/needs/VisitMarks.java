package org.twinpath.heuristic.internal.needs;

/** A set of small numbers that is emptied in constant time. */
final class VisitMarks {
  private final int[] stamps;
  private int stamp = 1;

  VisitMarks(int limit) {
    stamps = new int[limit];
  }

  boolean has(int item) {
    return stamps[item] == stamp;
  }

  /** Returns whether the item is new. */
  boolean add(int item) {
    boolean isNew = stamps[item] != stamp;
    stamps[item] = stamp;
    return isNew;
  }

  void remove(int item) {
    stamps[item] = 0;
  }

  void clear() {
    stamp++;
  }
}
