package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.twinpath.cut.Witness;
import org.twinpath.lp.Row;
import org.twinpath.solver.internal.proof.Multipliers;

/**
 * Restates the duals of a node's rows for a certificate, whose checker has each cut as its witness
 * builds it. The LP's row differs from that by multiples of the equations. Those of a cluster's
 * choice need no multiplier. For the degree equation of u it is the reduced cost of the surplus
 * s_u, since that is the same however the rows are written, and the checker has s_u in no other
 * row.
 *
 * <p>A branching decision needs none either: the checker enforces it, which is at least as strong.
 */
final class RowMultipliers {
  private RowMultipliers() {}

  /** {@code bound} is what the duals give, in the user's costs. */
  static Multipliers of(ClusterLp node, double[] duals, boolean withCosts, double bound) {
    IntToDoubleFunction dual =
        row -> Double.isFinite(duals[row]) ? node.scale().cost(duals[row]) : 0;
    double[] pi = new double[node.problem().siteCount()];
    Arrays.setAll(pi, site -> dual.applyAsDouble(ClusterLp.degreeRow(site)));
    List<Witness> cuts = new ArrayList<>();
    double[] lambda = new double[node.cutRows().size()];
    for (int at = 0; at < lambda.length; at++) {
      ClusterLp.CutRow cutRow = node.cutRows().get(at);
      double value = dual.applyAsDouble(node.rowOfCut(at));
      if (value > 0 && (cutRow.cut().witness().isPresent() || !cutRow.isDecision())) {
        lambda[cuts.size()] = value;
        cuts.add(cutRow.cut().witness().orElseThrow());
        subtractSurpluses(cutRow.onSites(), value, pi);
      }
    }
    Arrays.setAll(pi, site -> node.candidates().has(site) ? pi[site] : 0);
    return new Multipliers(withCosts, pi, cuts, Arrays.copyOf(lambda, cuts.size()), bound);
  }

  private static void subtractSurpluses(Row row, double lambda, double[] pi) {
    for (int at = 0; at < row.columns().length; at++) {
      int site = row.columns()[at] / ClusterRows.COLUMNS_PER_SITE;
      if (row.columns()[at] != ClusterLp.siteColumn(site)) {
        pi[site] -= lambda * row.values()[at];
      }
    }
  }
}
