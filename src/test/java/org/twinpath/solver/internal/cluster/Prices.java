package org.twinpath.solver.internal.cluster;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.model.Link;
import org.twinpath.model.StopSignal;

/**
 * What pricing sees of a solved LP, in the units of its objective.
 *
 * @param degreeDuals by site, for the cuts as the separators gave them and not as rewritten
 */
public record Prices(
    double bound,
    Map<Link, Double> reducedCosts,
    double[] sitePenalties,
    double[] degreeDuals,
    Map<Cut, Double> cutDuals) {

  public static Prices of(ClusterLp node) {
    double[] duals = node.lp().solution().duals();
    double[] degreeDuals = new double[node.problem().siteCount()];
    Arrays.setAll(degreeDuals, site -> duals[ClusterLp.degreeRow(site)]);
    Map<Cut, Double> cutDuals = new LinkedHashMap<>();
    for (int i = 0; i < node.cutRows().size(); i++) {
      ClusterLp.CutRow row = node.cutRows().get(i);
      double dual = duals[node.rowOfCut(i)];
      cutDuals.put(row.cut(), dual);
      for (int term = 0; term < row.linkTerms().size(); term++) {
        // Rewriting δ(S) as E(S) took the degree equations of S from the row.
        LinkTerm given = row.cut().linkTerms().get(term);
        if (given.shape() != row.linkTerms().get(term).shape()) {
          Arrays.stream(given.sites()).forEach(u -> degreeDuals[u] -= dual * given.coefficient());
        }
      }
    }
    LagrangianBound lagrangian = LagrangianBound.ofDuals(node, duals);
    Map<Link, Double> reducedCosts = new TreeMap<>();
    lagrangian.forEachLink(
        Double.POSITIVE_INFINITY,
        StopSignal.NEVER,
        (u, v, reduced) -> reducedCosts.put(new Link(u, v), reduced));
    double bound = lagrangian.value(StopSignal.NEVER, (u, v, reduced) -> {});
    return new Prices(bound, reducedCosts, lagrangian.sitePenalties(), degreeDuals, cutDuals);
  }
}
