package org.twinpath.thesis.cut;

import java.util.BitSet;
import java.util.List;
import org.twinpath.cut.CondensedSupport;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Witness;
import org.twinpath.graph.Partition;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;
import org.twinpath.thesis.graph.NestedCuts;
import org.twinpath.thesis.graph.PadbergRinaldiShrinking;

/**
 * Cutsets, (3.4) of Coelho (2012): x(δ(W)) ≥ 2 for every proper set W of clusters, or losing one
 * link would cut W off.
 *
 * <p>Exact. After shrinking, it takes a maximum flow from one fixed cluster to each other one, with
 * creep flow and nested cuts: O(k⁴) for k clusters.
 */
public final class CutsetSeparator extends CutFamily {
  public static final String NAME = "cutset";

  private static final double LIMIT = 2 - CondensedSupport.MIN_VIOLATION;

  public CutsetSeparator() {
    super(NAME, Trait.WITNESSED, Trait.SURVIVABILITY_LINK);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    Partition groups = PadbergRinaldiShrinking.groups(support.graph(), LIMIT);
    NestedCuts light =
        new NestedCuts(
            support.graph().contract(groups), () -> support.creep(groups), LIMIT, stop::stopped);
    for (int sink = 1; sink < groups.size(); sink++) {
      light.collectBetween(0, sink);
    }
    return light.sides().stream().map(side -> cutset(support, groups.verticesOf(side))).toList();
  }

  private static Cut cutset(CondensedSupport support, BitSet clusters) {
    int size = support.graph().size();
    if (2 * clusters.cardinality() > size) {
      clusters.flip(0, size);
    }
    return Witness.Cutset.ofClusters(support.problem(), clusters).cut(support.problem());
  }
}
