package org.twinpath.cut;

import java.util.List;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * The node-partition inequalities: without one cluster, any t parts of the rest are joined by t − 1
 * links. They are sought only where the lost cluster is a hub. Where the cutsets hold, each of t
 * parts is left by two links, so t − d/2 links run between them if the lost cluster has the degree
 * d. Its inequalities are then violated by at most d/2 − 1, and a point that is like a ring costs
 * one look at the degrees.
 */
public final class HubPartitionSeparator extends CutFamily {
  /** Below this degree, the node cutsets with their two parts do about as well. */
  private static final double HUB = 2.9;

  public HubPartitionSeparator() {
    super("hub-partition", Trait.WITNESSED);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    return NodePartitions.mostViolated(point, HUB, stop);
  }
}
