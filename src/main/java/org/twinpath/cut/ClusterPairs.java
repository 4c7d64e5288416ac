package org.twinpath.cut;

import org.twinpath.graph.CapacityGraph;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;

/** A point condensed to clusters. */
public final class ClusterPairs {
  private ClusterPairs() {}

  /** The graph with a vertex per cluster and the capacity x(V_i : V_j) on each pair in use. */
  public static CapacityGraph of(FractionalPoint point) {
    Problem problem = point.problem();
    CapacityGraph.Builder pairs = CapacityGraph.undirected(problem.clusterCount());
    for (int link = 0; link < point.linkCount(); link++) {
      pairs.add(
          problem.clusterOf(point.from(link)),
          problem.clusterOf(point.to(link)),
          point.linkValue(link));
    }
    return pairs.build();
  }
}
