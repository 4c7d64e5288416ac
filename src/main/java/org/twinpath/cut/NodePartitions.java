package org.twinpath.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.OptimalAttack;
import org.twinpath.graph.Partition;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * The node-partition inequalities of one lost cluster. Clusters that x ≥ 1 joins are contracted
 * first: putting their two parts together never lessens a violation.
 */
public final class NodePartitions {
  private final CondensedSupport support;
  private final int lost;
  private final Partition groups;
  private final CapacityGraph shrunk;

  public NodePartitions(CondensedSupport support, int lost) {
    this.support = support;
    this.lost = lost;
    Partition others = Partition.without(support.graph().size(), lost);
    CapacityGraph rest = support.graph().contract(others);
    groups = others.then(rest.components(pair -> rest.capacity(pair) >= 1));
    shrunk = support.graph().contract(groups);
  }

  /** The condensed support without the lost cluster, shrunk. */
  public CapacityGraph graph() {
    return shrunk;
  }

  /** The inequality of a partition of {@link #graph()}, if it is violated. */
  public Optional<Cut> violatedBy(Partition partition) {
    int needed = partition.size() - 1;
    if (shrunk.capacityBetween(partition) > needed - CondensedSupport.MIN_VIOLATION) {
      return Optional.empty();
    }
    return Optional.of(
        new Witness.NodePartition(lost, groups.then(partition).parts()).cut(support.problem()));
  }

  /**
   * For each cluster of at least this degree, the most violated of its inequalities, over
   * partitions into any number of parts.
   */
  public static List<Cut> mostViolated(FractionalPoint point, double leastDegree, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    double[] degrees = support.graph().degrees();
    List<Cut> cuts = new ArrayList<>();
    for (int lost = 0; lost < degrees.length && !stop.stopped(); lost++) {
      if (degrees[lost] >= leastDegree) {
        NodePartitions rest = new NodePartitions(support, lost);
        rest.violatedBy(OptimalAttack.partition(rest.shrunk, stop::stopped)).ifPresent(cuts::add);
      }
    }
    return cuts;
  }
}
