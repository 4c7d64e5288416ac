package org.twinpath.solver;

import java.util.Arrays;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.StopSignal;

/**
 * The Lagrangian relaxation of the whole model, links without a column included, for given row
 * multipliers. It is valid for any multipliers of the right sign, so what follows from it does not
 * rest on the LP solver's accuracy. All numbers are in the LP's units.
 *
 * @param base the bound before links: the rows' sides, the best site of each cluster, the slacks
 * @param sitePenalties how much choosing each site adds to the bound
 * @param scale turns link costs into the objective; for a Farkas ray costs count as zero
 * @param costWeight 1, or 0 for a Farkas ray
 * @param endSums the part of a link's price that belongs to one end
 */
record Prices(
    double base,
    double[] sitePenalties,
    ObjectiveScale scale,
    double costWeight,
    double[] endSums,
    TermIndex terms,
    double[] multipliers) {

  /** Receives a link and its reduced cost. */
  @FunctionalInterface
  interface Visitor {
    void visit(int u, int v, double reducedCost);
  }

  /** Visits every candidate link, and says whether it got to the end before a stop. */
  boolean forEachLink(Candidates candidates, StopSignal stop, Visitor visitor) {
    double[] pairSums = new double[endSums.length];
    for (int site = 0; site < endSums.length && !stop.stopped(); site++) {
      if (candidates.has(site)) {
        int u = site;
        terms.addPairSums(u, multipliers, pairSums);
        LinkCosts.Visitor priced =
            (v, cost) ->
                visitor.visit(
                    u,
                    v,
                    costWeight * scale.objective(cost) - endSums[u] - endSums[v] - pairSums[v]);
        candidates.forEachLinkUp(u, priced);
        Arrays.fill(pairSums, u, pairSums.length, 0);
      }
    }
    return !stop.stopped();
  }
}
