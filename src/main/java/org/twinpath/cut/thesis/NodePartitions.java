package org.twinpath.cut.thesis;

import java.util.Optional;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Witness;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.Partition;

/**
 * The node-partition inequalities of one lost cluster. Clusters that x ≥ 1 joins are contracted
 * first: putting their two parts together never lessens a violation.
 */
final class NodePartitions {
  private final CondensedSupport support;
  private final int lost;
  private final Partition groups;
  private final CapacityGraph shrunk;

  NodePartitions(CondensedSupport support, int lost) {
    this.support = support;
    this.lost = lost;
    Partition others = Partition.without(support.graph().size(), lost);
    CapacityGraph rest = support.graph().contract(others);
    groups = others.then(rest.components(pair -> rest.capacity(pair) >= 1));
    shrunk = support.graph().contract(groups);
  }

  /** The condensed support without the lost cluster, shrunk. */
  CapacityGraph graph() {
    return shrunk;
  }

  /** The inequality of a partition of {@link #graph()}, if it is violated. */
  Optional<Cut> violatedBy(Partition partition) {
    int needed = partition.size() - 1;
    if (shrunk.capacityBetween(partition) > needed - CondensedSupport.MIN_VIOLATION) {
      return Optional.empty();
    }
    return Optional.of(
        new Witness.NodePartition(lost, groups.then(partition).parts()).cut(support.problem()));
  }
}
