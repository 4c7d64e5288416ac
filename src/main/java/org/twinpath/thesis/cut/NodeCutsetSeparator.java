package org.twinpath.thesis.cut;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.cut.CondensedSupport;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Witness;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.Partition;
import org.twinpath.graph.PushRelabelCut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.thesis.graph.NestedCuts;
import org.twinpath.thesis.graph.PadbergRinaldiShrinking;

/**
 * Node cutsets, (3.5) of Coelho (2012): x(W : W′) ≥ 1 whenever W and W′ split all clusters but one,
 * or losing that cluster's site would cut W off.
 *
 * <p>Exact. For each cluster it shrinks the rest and takes Hao and Orlin's minimum cut, with creep
 * flow and nested cuts: O(k⁴) for k clusters.
 */
public final class NodeCutsetSeparator extends CutFamily {
  public static final String NAME = "node-cutset";

  private static final double LIMIT = 1 - CondensedSupport.MIN_VIOLATION;

  public NodeCutsetSeparator() {
    super(NAME, Trait.WITNESSED);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    double[] degrees = support.graph().degrees();
    double leastCut = leastCutUpToTwo(support.graph());
    List<Cut> cuts = new ArrayList<>();
    for (int lost = 0; lost < degrees.length && !stop.stopped(); lost++) {
      // x(δ(W)) + x(δ(W′)) = 2 x(W : W′) + degree, which clears most clusters without a flow.
      if (leastCut - degrees[lost] / 2 < LIMIT) {
        cuts.addAll(without(lost, support, stop));
      }
    }
    return cuts;
  }

  private static double leastCutUpToTwo(CapacityGraph graph) {
    double almostTwo = 2 - CondensedSupport.MIN_VIOLATION / 2;
    CapacityGraph shrunk = graph.contract(PadbergRinaldiShrinking.groups(graph, almostTwo));
    return shrunk.size() == 1
        ? almostTwo
        : Math.min(almostTwo, new PushRelabelCut(shrunk).leaving(0).capacity());
  }

  private static List<Cut> without(int lost, CondensedSupport support, StopSignal stop) {
    CapacityGraph graph = support.graph();
    Partition rest = Partition.without(graph.size(), lost);
    Partition groups = rest.then(PadbergRinaldiShrinking.groups(graph.contract(rest), LIMIT));
    if (groups.size() == 1) {
      return List.of();
    }
    NestedCuts light =
        new NestedCuts(graph.contract(groups), () -> support.creep(groups), LIMIT, stop::stopped);
    light.collectLeaving(0);
    Problem problem = support.problem();
    return light.sides().stream()
        .map(side -> Witness.Cutset.ofClusters(problem, groups.verticesOf(side), lost).cut(problem))
        .toList();
  }
}
