package org.twinpath.thesis.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.twinpath.cut.CondensedSupport;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.NodePartitions;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * The inequalities of {@link NodePartitionSeparator}, separated exactly, which Coelho (2012) leaves
 * as future work. For each cluster it finds the most violated partition of the rest, into any
 * number of parts, with k minimum cuts: O(k⁵) for k clusters.
 */
public final class ExactNodePartitionSeparator implements CutFamily {
  public static final String NAME = "exact-node-partition";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.WITNESSED);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    List<Cut> cuts = new ArrayList<>();
    for (int lost = 0; lost < support.graph().size() && !stop.stopped(); lost++) {
      new NodePartitions(support, lost).mostViolated(stop).ifPresent(cuts::add);
    }
    return cuts;
  }
}
