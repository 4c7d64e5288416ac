package org.twinpath.model;

import java.util.Arrays;

/** Costs of an explicit list of links, as sorted adjacency arrays. */
public final class ListedCosts implements LinkCosts {
  private final int[][] neighbours;
  private final double[][] costs;

  private ListedCosts(int[][] neighbours, double[][] costs) {
    this.neighbours = neighbours;
    this.costs = costs;
  }

  @Override
  public int siteCount() {
    return neighbours.length;
  }

  @Override
  public double cost(int u, int v) {
    int at = Arrays.binarySearch(neighbours[u], v);
    return at < 0 ? NO_LINK : costs[u][at];
  }

  @Override
  public void forEachLink(int site, Visitor visitor) {
    for (int i = 0; i < neighbours[site].length; i++) {
      visitor.visit(neighbours[site][i], costs[site][i]);
    }
  }

  /** Collects links in any order. Of parallel links the cheapest stays; loops are dropped. */
  public static final class Builder {
    /** From this share of all pairs on, a table is no larger than the lists, and faster. */
    private static final double DENSE = 1.0 / 3;

    private int[] ends = new int[32];
    private double[] values = new double[16];
    private int count;

    /**
     * Adds a link, unless its cost is {@link LinkCosts#NO_LINK}.
     *
     * @throws InvalidInputException if the cost is negative or no number
     */
    public Builder add(int u, int v, double cost) {
      if (u == v || MatrixCosts.checked(u, v, cost) == NO_LINK) {
        return this;
      }
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
        ends = Arrays.copyOf(ends, 4 * count);
      }
      ends[2 * count] = u;
      ends[2 * count + 1] = v;
      values[count++] = cost;
      return this;
    }

    /** The costs, as lists or as a table, whichever suits their density. */
    public LinkCosts build(int siteCount) {
      int[] degree = new int[siteCount];
      for (int end = 0; end < 2 * count; end++) {
        degree[ends[end]]++;
      }
      long[][] entries = new long[siteCount][];
      Arrays.setAll(entries, site -> new long[degree[site]]);
      for (int end = 0; end < 2 * count; end++) {
        entries[ends[end]][--degree[ends[end]]] = (long) ends[end ^ 1] << 32 | (end / 2);
      }
      ListedCosts listed = new ListedCosts(new int[siteCount][], new double[siteCount][]);
      for (int site = 0; site < siteCount; site++) {
        fill(listed, site, entries[site]);
      }
      boolean dense = count >= DENSE * siteCount * (siteCount - 1.0) / 2;
      return dense ? MatrixCosts.of(siteCount, listed::cost) : listed;
    }

    private void fill(ListedCosts listed, int site, long[] entries) {
      Arrays.sort(entries);
      int[] others = new int[entries.length];
      double[] cheapest = new double[entries.length];
      int size = 0;
      for (long entry : entries) {
        int other = (int) (entry >>> 32);
        double cost = values[(int) entry];
        if (size > 0 && others[size - 1] == other) {
          cheapest[size - 1] = Math.min(cheapest[size - 1], cost);
        } else {
          others[size] = other;
          cheapest[size++] = cost;
        }
      }
      listed.neighbours[site] = Arrays.copyOf(others, size);
      listed.costs[site] = Arrays.copyOf(cheapest, size);
    }
  }
}
