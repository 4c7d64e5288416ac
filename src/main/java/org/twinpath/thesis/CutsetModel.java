package org.twinpath.thesis;

import java.util.Optional;
import org.twinpath.cut.Cut;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/**
 * The undirected formulation P_c, section 3.1 of Coelho (2012). Of its cutsets only x(δ(V_i)) ≥ 2
 * is stated, as in (4.2); the rest is separated.
 */
final class CutsetModel extends CoupledModel {
  CutsetModel(Problem problem, boolean sitesFirst, StopSignal stop) {
    super(problem, sitesFirst, stop);
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    addSites(scip, scale);
    addLinks(scip, scale);
    addRows(scip);
    for (int cluster = 0; cluster < problem.clusterCount() && !stop.stopped(); cluster++) {
      scip.addConstraint(row(Cut.builder().leaving(problem.sitesOf(cluster), 1).atLeast(2)));
    }
  }

  @Override
  public Optional<double[]> values(Network network) {
    return columnMap.values(network, sharedColumnCount());
  }
}
