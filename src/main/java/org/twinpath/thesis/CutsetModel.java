package org.twinpath.thesis;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.twinpath.cut.Cut;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/**
 * The undirected formulation P_c, section 3.1 of Coelho (2012). Of its cutsets only x(δ(V_i)) ≥ 2
 * is stated, as in (4.2); the rest is separated.
 */
final class CutsetModel implements MipModel {
  private final CoupledLinks links;

  CutsetModel(CoupledLinks links) {
    this.links = links;
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    links.addSites(scip, scale);
    links.addLinks(scip, scale);
    links.addRows(scip, UnaryOperator.identity());
    Problem problem = links.problem();
    for (int cluster = 0; cluster < problem.clusterCount() && !links.stopped(); cluster++) {
      scip.addConstraint(row(Cut.builder().leaving(problem.sitesOf(cluster), 1).atLeast(2)));
    }
  }

  @Override
  public FractionalPoint point(double[] values) {
    return links.columnMap().point(values);
  }

  @Override
  public Row row(Cut cut) {
    return links.row(cut);
  }

  @Override
  public Optional<double[]> values(Network network) {
    return links.values(network, links.columnCount());
  }
}
