package org.twinpath.thesis.cut;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.cut.CondensedSupport;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.NodePartitions;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;
import org.twinpath.thesis.graph.SaranVaziraniCut;

/**
 * Node partitions, (3.14) of Coelho (2012): if t parts split all clusters but one, at least t − 1
 * links run between them, because the network stays connected without that cluster's site.
 *
 * <p>A heuristic. For each cluster it tries Saran and Vazirani's cut into three parts, and their
 * cut into four only if no cluster gave a violation with three: O(k⁵) for k clusters.
 *
 * @see ExactNodePartitionSeparator
 */
public final class NodePartitionSeparator extends CutFamily {
  public static final String NAME = "node-partition";

  public NodePartitionSeparator() {
    super(NAME, Trait.WITNESSED);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    List<Cut> ofThree = new ArrayList<>();
    List<Cut> ofFour = new ArrayList<>();
    for (int lost = 0; lost < support.graph().size() && !stop.stopped(); lost++) {
      NodePartitions partitions = new NodePartitions(support, lost);
      SaranVaziraniCut split = new SaranVaziraniCut(partitions.graph(), stop::stopped);
      split.into(3).flatMap(partitions::violatedBy).ifPresent(ofThree::add);
      if (ofThree.isEmpty()) {
        split.into(4).flatMap(partitions::violatedBy).ifPresent(ofFour::add);
      }
    }
    return ofThree.isEmpty() ? ofFour : ofThree;
  }
}
