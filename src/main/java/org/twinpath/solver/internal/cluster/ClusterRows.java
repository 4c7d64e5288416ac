package org.twinpath.solver.internal.cluster;

import java.util.Arrays;
import org.twinpath.lp.Row;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * The equations of the default algorithm's integer program, for our own LP and for SCIP alike. With
 * x for links and y for sites:
 *
 * <pre>
 * y(V_i) = 1                 choice: each cluster V_i has one chosen site
 * x(δ(u)) − 2 y_u − s_u = 0  degree: a chosen site has two links, and a surplus of s_u ≥ 0
 * </pre>
 *
 * Everything else is separated. The surplus is a variable, where an inequality would do, because an
 * equation lets {@link RowRewriter} shorten cuts. Its column follows that of y_u.
 */
public final class ClusterRows {
  /** The 2 of the degree equation: the fewest links with which a site survives losing one. */
  public static final int LEAST_DEGREE = 2;

  /**
   * Each site has a column y, for whether it is chosen, and a column s, for its surplus of links.
   */
  public static final int COLUMNS_PER_SITE = 2;

  private ClusterRows() {}

  /** The column of s_u, from that of y_u. */
  public static int surplusColumn(int siteColumn) {
    return siteColumn + 1;
  }

  /** The upper bound of s: a site has at most one link to each other cluster, and in a ring two. */
  public static int mostSurplus(Problem problem) {
    return problem.topology() == Topology.RING ? 0 : problem.clusterCount() - 1 - LEAST_DEGREE;
  }

  /** The choice equation of a cluster, over those of its sites that have a column. */
  public static Row choice(ColumnMap columns, int cluster) {
    int[] sites =
        Arrays.stream(columns.problem().sitesOf(cluster))
            .map(columns::siteColumn)
            .filter(column -> column != ColumnMap.NONE)
            .toArray();
    double[] ones = new double[sites.length];
    Arrays.fill(ones, 1);
    return Row.equalTo(sites, ones, 1);
  }

  /** The degree equation of a site, over those of its links that have a column. */
  public static Row degree(ColumnMap columns, int site) {
    int[] links = columns.links().linksAt(site);
    int[] indices = new int[links.length + COLUMNS_PER_SITE];
    double[] values = new double[indices.length];
    for (int i = 0; i < links.length; i++) {
      indices[i] = columns.linkColumn(links[i]);
      values[i] = 1;
    }
    indices[links.length] = columns.siteColumn(site);
    values[links.length] = -LEAST_DEGREE;
    indices[links.length + 1] = surplusColumn(columns.siteColumn(site));
    values[links.length + 1] = -1;
    return Row.equalTo(indices, values, 0);
  }
}
