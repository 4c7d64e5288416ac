package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.cut.LinkTerm.Shape;
import org.twinpath.lp.Row;
import org.twinpath.model.Problem;

/**
 * Writes a cut as the sparsest of the rows that are equivalent to it under the equations of {@link
 * ClusterRows}. Sparse rows keep the simplex fast. There are two rewritings:
 *
 * <ul>
 *   <li>Summed over a set S, the degree equations count each link inside S twice and each link that
 *       leaves it once, so x(δ(S)) = Σ_{u∈S} (2 y_u + s_u) − 2 x(E(S)). The right side is the
 *       shorter for a small S.
 *   <li>Since y(V_i) = 1, any constant can be taken from the coefficients of all sites of a cluster
 *       and from the right-hand side. Taking the commonest coefficient leaves the most zeros.
 * </ul>
 */
public final class RowRewriter {
  private static final int[] NO_SITES = {};

  /** A row, and the terms that give its coefficient on any link, with a column or not. */
  public record Written(Row row, List<LinkTerm> linkTerms) {}

  private final ColumnMap columnMap;
  private final Problem problem;
  private final RowWriter writer;
  private final int[][] presentSites;
  private final double[] siteSums;
  private final boolean singleSitesOnly;

  /**
   * With {@code singleSitesOnly}, δ(S) stays as it is for larger sets. Rewritten, such a row is
   * nearly the sum of the degree equations, which slows a first-order method.
   */
  public RowRewriter(ColumnMap columnMap, boolean singleSitesOnly) {
    this.singleSitesOnly = singleSitesOnly;
    this.columnMap = columnMap;
    problem = columnMap.problem();
    writer = new RowWriter(columnMap);
    presentSites = new int[problem.clusterCount()][];
    Arrays.setAll(presentSites, cluster -> present(problem.sitesOf(cluster)));
    siteSums = new double[problem.siteCount()];
  }

  public Written write(Cut cut) {
    List<LinkTerm> terms = new ArrayList<>();
    BitSet clusterSeen = new BitSet();
    for (LinkTerm term : cut.linkTerms()) {
      if (term.shape() == Shape.LEAVING
          && (term.sites().length == 1 || !singleSitesOnly)
          && isShorterInside(term.sites())) {
        terms.add(new LinkTerm(Shape.INSIDE, term.sites(), NO_SITES, -2 * term.coefficient()));
        for (int site : present(term.sites())) {
          siteSums[site] += ClusterRows.LEAST_DEGREE * term.coefficient();
          clusterSeen.set(problem.clusterOf(site));
          writer.sum.add(ClusterRows.surplusColumn(columnMap.siteColumn(site)), term.coefficient());
        }
      } else {
        terms.add(term);
      }
    }
    writer.addLinks(terms);
    for (int term = 0; term < cut.siteTermCount(); term++) {
      if (columnMap.siteColumn(cut.site(term)) != ColumnMap.NONE) {
        siteSums[cut.site(term)] += cut.siteCoefficient(term);
        clusterSeen.set(problem.clusterOf(cut.site(term)));
      }
    }
    double bound = cut.bound();
    for (int cluster = clusterSeen.nextSetBit(0);
        cluster >= 0;
        cluster = clusterSeen.nextSetBit(cluster + 1)) {
      bound -= writeSites(presentSites[cluster]);
    }
    return new Written(writer.sum.take(bound, Double.POSITIVE_INFINITY), terms);
  }

  private boolean isShorterInside(int[] sites) {
    int ends = 0;
    int surpluses = 0;
    for (int site : sites) {
      ends += columnMap.links().linksAt(site).length;
      surpluses += columnMap.siteColumn(site) == ColumnMap.NONE ? 0 : 1;
    }
    int leaving = writer.countLeaving(sites);
    return (ends - leaving) / 2 + surpluses < leaving;
  }

  /**
   * Writes one cluster's coefficients less the one that most of them share, and returns that. It is
   * found by the majority vote of Boyer and Moore.
   */
  private double writeSites(int[] sites) {
    double majority = 0;
    int lead = 0;
    for (int site : sites) {
      majority = lead == 0 ? siteSums[site] : majority;
      lead += siteSums[site] == majority ? 1 : -1;
    }
    int gain = 0;
    for (int site : sites) {
      gain += (siteSums[site] == majority ? 1 : 0) - (siteSums[site] == 0 ? 1 : 0);
    }
    double shift = gain > 0 ? majority : 0;
    for (int site : sites) {
      writer.sum.add(columnMap.siteColumn(site), siteSums[site] - shift);
      siteSums[site] = 0;
    }
    return shift;
  }

  private int[] present(int[] sites) {
    return Arrays.stream(sites)
        .filter(site -> columnMap.siteColumn(site) != ColumnMap.NONE)
        .toArray();
  }
}
