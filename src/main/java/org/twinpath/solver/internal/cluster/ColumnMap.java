package org.twinpath.solver.internal.cluster;

import java.util.Arrays;
import java.util.Optional;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Adjacency;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * Which column of an LP stands for which site and link. A site or link without a column is 0.
 * Immutable, so the arrays given must not change.
 */
public final class ColumnMap {
  public static final int NONE = SparseSum.NONE;

  private final Problem problem;
  private final int[] siteColumns;
  private final int[] from;
  private final int[] to;
  private final int firstLinkColumn;
  private final Adjacency links;

  /** The list's link i has the column {@code firstLinkColumn + i}. */
  public ColumnMap(Problem problem, int[] siteColumns, LinkList list, int firstLinkColumn) {
    this.problem = problem;
    this.siteColumns = siteColumns;
    this.firstLinkColumn = firstLinkColumn;
    from = list.froms();
    to = list.tos();
    links = new Adjacency(siteColumns.length, from, to);
  }

  public Problem problem() {
    return problem;
  }

  /** The column of y, or {@link #NONE}. */
  public int siteColumn(int site) {
    return siteColumns[site];
  }

  /** The links that have a column. */
  public Adjacency links() {
    return links;
  }

  public int linkColumn(int link) {
    return firstLinkColumn + link;
  }

  public FractionalPoint point(double[] values) {
    double[] y = new double[siteColumns.length];
    Arrays.setAll(y, site -> siteColumns[site] == NONE ? 0 : values[siteColumns[site]]);
    double[] x = Arrays.copyOfRange(values, firstLinkColumn, firstLinkColumn + from.length);
    return new FractionalPoint(problem, y, from, to, x);
  }

  /** {@code columnCount} values with the network's sites and links at 1, if all have columns. */
  public Optional<double[]> values(Network network, int columnCount) {
    double[] values = new double[columnCount];
    for (Link used : network.links()) {
      int link = links.link(used.from(), used.to());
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
