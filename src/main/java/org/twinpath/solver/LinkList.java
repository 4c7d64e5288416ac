package org.twinpath.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.twinpath.model.Problem;

/** A growing list of links, each with a number such as its reduced cost, and no object per link. */
final class LinkList {
  private int[] from = new int[16];
  private int[] to = new int[16];
  private double[] values = new double[16];
  private int size;

  void add(int u, int v, double value) {
    if (size == from.length) {
      from = Arrays.copyOf(from, 2 * size);
      to = Arrays.copyOf(to, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    from[size] = u;
    to[size] = v;
    values[size++] = value;
  }

  int size() {
    return size;
  }

  int from(int link) {
    return from[link];
  }

  int to(int link) {
    return to[link];
  }

  double value(int link) {
    return values[link];
  }

  /** The links whose index passes, in order. */
  LinkList filter(IntPredicate keep) {
    LinkList kept = new LinkList();
    for (int link = 0; link < size; link++) {
      if (keep.test(link)) {
        kept.add(from[link], to[link], values[link]);
      }
    }
    return kept;
  }

  Variables variables(Problem problem, int[] siteColumns, int firstLinkColumn) {
    return new Variables(
        problem, siteColumns, Arrays.copyOf(from, size), Arrays.copyOf(to, size), firstLinkColumn);
  }
}
