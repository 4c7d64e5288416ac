package org.twinpath.model;

import java.util.SplittableRandom;

/**
 * A k-d tree of sites (Bentley, 1975), built in expected n log n time. It keeps the sites in an
 * order in which each cell is a range, and halves a cell along the widest side of its bounding box.
 *
 * <p>Cells are numbered as in a binary heap, so a user can keep its own data in arrays by cell.
 */
public final class KdTree {
  public static final int ROOT = 1;

  private static final int AXES = 3;
  private static final int LEAF_SITES = 8;

  private final DistanceCosts distances;
  private final int[] sites;

  /** Random, so that no order of the sites is slow, and seeded, so that ties repeat. */
  private final SplittableRandom pivots = new SplittableRandom(0);

  private final int[] first;
  private final int[] end;

  /** The corners of the bounding boxes, by axis and cell. */
  private final double[][] least;

  private final double[][] most;

  public KdTree(DistanceCosts distances, int[] sites) {
    this.distances = distances;
    this.sites = sites.clone();
    int cells = 4 * Integer.highestOneBit(sites.length / LEAF_SITES + 1);
    first = new int[cells];
    end = new int[cells];
    least = new double[AXES][cells];
    most = new double[AXES][cells];
    build(ROOT, 0, sites.length);
  }

  public static int left(int cell) {
    return 2 * cell;
  }

  public static int right(int cell) {
    return 2 * cell + 1;
  }

  /** More than the number of any cell. */
  public int cellLimit() {
    return first.length;
  }

  public boolean isLeaf(int cell) {
    return end[cell] - first[cell] <= LEAF_SITES;
  }

  /** The position of a cell's first site. */
  public int first(int cell) {
    return first[cell];
  }

  /** One more than the position of a cell's last site. */
  public int end(int cell) {
    return end[cell];
  }

  public int siteAt(int position) {
    return sites[position];
  }

  /** No link from the site into the cell is cheaper than this. */
  public double leastCost(int site, int cell) {
    return distances.costOfOffset(gap(site, cell, 0), gap(site, cell, 1), gap(site, cell, 2));
  }

  private double gap(int site, int cell, int axis) {
    double at = distances.embedded(site, axis);
    return Math.max(0, Math.max(least[axis][cell] - at, at - most[axis][cell]));
  }

  private void build(int cell, int from, int to) {
    first[cell] = from;
    end[cell] = to;
    int widest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      measure(cell, from, to, axis);
      if (most[axis][cell] - least[axis][cell] > most[widest][cell] - least[widest][cell]) {
        widest = axis;
      }
    }
    if (!isLeaf(cell)) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, widest);
      build(left(cell), from, middle);
      build(right(cell), middle, to);
    }
  }

  private void measure(int cell, int from, int to, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int at = from; at < to; at++) {
      low = Math.min(low, distances.embedded(sites[at], axis));
      high = Math.max(high, distances.embedded(sites[at], axis));
    }
    least[axis][cell] = low;
    most[axis][cell] = high;
  }

  /** Hoare's selection (1961): puts lesser sites before {@code rank} and greater ones after it. */
  private void select(int first, int last, int rank, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = distances.embedded(sites[pivots.nextInt(low, high + 1)], axis);
      int left = low;
      int right = high;
      while (left <= right) {
        while (distances.embedded(sites[left], axis) < pivot) {
          left++;
        }
        while (distances.embedded(sites[right], axis) > pivot) {
          right--;
        }
        if (left <= right) {
          int site = sites[left];
          sites[left++] = sites[right];
          sites[right--] = site;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
  }
}
