package org.twinpath.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.cut.LinkTerm.Shape;
import org.twinpath.lp.Row;
import org.twinpath.model.Problem;

/**
 * Writes a cut in the sparsest of its equivalent forms, for a model with the equations y(V_i) = 1
 * and x(δ(u)) = 2 y_u + s_u, where the column of s_u follows that of y_u. They give
 *
 * <pre>x(δ(S)) = Σ_{u∈S} (2 y_u + s_u) − 2 x(E(S))</pre>
 *
 * which is shorter for a small S, and let one coefficient per cluster move to the right-hand side.
 */
final class SparseRowWriter {
  private static final int[] NO_SITES = {};

  /** A row, and the terms that give its coefficient on any link, with a column or not. */
  record Written(Row row, List<LinkTerm> linkTerms) {}

  private final Variables variables;
  private final Problem problem;
  private final RowWriter writer;
  private final int[][] presentSites;
  private final double[] siteSums;

  SparseRowWriter(Variables variables) {
    this.variables = variables;
    problem = variables.problem();
    writer = new RowWriter(variables);
    presentSites = new int[problem.clusterCount()][];
    Arrays.setAll(presentSites, cluster -> present(problem.sitesOf(cluster)));
    siteSums = new double[problem.siteCount()];
  }

  Written write(Cut cut) {
    List<LinkTerm> terms = new ArrayList<>();
    boolean[] clusterSeen = new boolean[presentSites.length];
    for (LinkTerm term : cut.linkTerms()) {
      if (term.shape() == Shape.LEAVING && isShorterInside(term.sites())) {
        terms.add(new LinkTerm(Shape.INSIDE, term.sites(), NO_SITES, -2 * term.coefficient()));
        for (int site : present(term.sites())) {
          siteSums[site] += 2 * term.coefficient();
          clusterSeen[problem.clusterOf(site)] = true;
          writer.add(variables.siteColumn(site) + 1, term.coefficient());
        }
      } else {
        terms.add(term);
      }
    }
    writer.addLinks(terms);
    for (int term = 0; term < cut.siteTermCount(); term++) {
      if (variables.siteColumn(cut.site(term)) != Variables.NONE) {
        siteSums[cut.site(term)] += cut.siteCoefficient(term);
        clusterSeen[problem.clusterOf(cut.site(term))] = true;
      }
    }
    double bound = cut.bound();
    for (int cluster = 0; cluster < clusterSeen.length; cluster++) {
      bound -= clusterSeen[cluster] ? writeSites(presentSites[cluster]) : 0;
    }
    return new Written(writer.finish(bound), terms);
  }

  private boolean isShorterInside(int[] sites) {
    int ends = 0;
    int slacks = 0;
    for (int site : sites) {
      ends += variables.linksAt(site).length;
      slacks += variables.siteColumn(site) == Variables.NONE ? 0 : 1;
    }
    int leaving = writer.countLeaving(sites);
    return (ends - leaving) / 2 + slacks < leaving;
  }

  /** Writes one cluster's coefficients less the one that most of them share, and returns that. */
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
      writer.add(variables.siteColumn(site), siteSums[site] - shift);
      siteSums[site] = 0;
    }
    return shift;
  }

  private int[] present(int[] sites) {
    return Arrays.stream(sites)
        .filter(site -> variables.siteColumn(site) != Variables.NONE)
        .toArray();
  }
}
