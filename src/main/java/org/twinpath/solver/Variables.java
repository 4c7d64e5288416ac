package org.twinpath.solver;

import java.util.Arrays;
import java.util.Optional;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * Which column of an LP stands for which site and link. A site or link without a column is 0.
 * Immutable, so the arrays given must not change.
 */
final class Variables {
  static final int NONE = -1;

  private final Problem problem;
  private final int[] siteColumns;
  private final int[] from;
  private final int[] to;
  private final int firstLinkColumn;
  private final int[][] linksAt;

  /** Link i joins {@code from[i]} and {@code to[i]}, in column {@code firstLinkColumn + i}. */
  Variables(Problem problem, int[] siteColumns, int[] from, int[] to, int firstLinkColumn) {
    this.problem = problem;
    this.siteColumns = siteColumns;
    this.from = from;
    this.to = to;
    this.firstLinkColumn = firstLinkColumn;
    int[] degree = new int[siteColumns.length];
    for (int link = 0; link < from.length; link++) {
      degree[from[link]]++;
      degree[to[link]]++;
    }
    linksAt = new int[degree.length][];
    Arrays.setAll(linksAt, site -> new int[degree[site]]);
    for (int link = from.length - 1; link >= 0; link--) {
      linksAt[from[link]][--degree[from[link]]] = link;
      linksAt[to[link]][--degree[to[link]]] = link;
    }
  }

  Problem problem() {
    return problem;
  }

  /** The column of y, or {@link #NONE}. */
  int siteColumn(int site) {
    return siteColumns[site];
  }

  int linkCount() {
    return from.length;
  }

  int linkColumn(int link) {
    return firstLinkColumn + link;
  }

  int from(int link) {
    return from[link];
  }

  int to(int link) {
    return to[link];
  }

  int other(int link, int site) {
    return from[link] == site ? to[link] : from[link];
  }

  /** The links at a site; not to be changed. */
  int[] linksAt(int site) {
    return linksAt[site];
  }

  /** The link between two sites, or {@link #NONE}. */
  int link(int u, int v) {
    for (int link : linksAt[u]) {
      if (other(link, u) == v) {
        return link;
      }
    }
    return NONE;
  }

  FractionalPoint point(double[] values) {
    double[] y = new double[siteColumns.length];
    Arrays.setAll(y, site -> siteColumns[site] == NONE ? 0 : values[siteColumns[site]]);
    double[] x = Arrays.copyOfRange(values, firstLinkColumn, firstLinkColumn + from.length);
    return new FractionalPoint(problem, y, from, to, x);
  }

  /** {@code columnCount} values with the network's sites and links at 1, if all have columns. */
  Optional<double[]> values(Network network, int columnCount) {
    double[] values = new double[columnCount];
    for (Link used : network.links()) {
      int link = link(used.from(), used.to());
      if (link == NONE || siteColumns[used.from()] == NONE || siteColumns[used.to()] == NONE) {
        return Optional.empty();
      }
      values[linkColumn(link)] = 1;
      values[siteColumns[used.from()]] = 1;
      values[siteColumns[used.to()]] = 1;
    }
    return Optional.of(values);
  }
}
