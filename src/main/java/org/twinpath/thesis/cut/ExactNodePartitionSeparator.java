package org.twinpath.thesis.cut;

import java.util.List;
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
public final class ExactNodePartitionSeparator extends CutFamily {
  public static final String NAME = "exact-node-partition";

  public ExactNodePartitionSeparator() {
    super(NAME, Trait.WITNESSED);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    return NodePartitions.mostViolated(point, /* leastDegree= */ 0, stop);
  }
}
