package org.twinpath.format;

import org.twinpath.format.internal.output.NetworkJson;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;
import tools.jackson.databind.node.ObjectNode;

/** A network as JSON: its cost, the ids of its sites, its links, and its weak points. */
public final class SolutionJson {
  private SolutionJson() {}

  /** As {@link #tree(Instance, Network, WeakPoints)}, for a network that has no weak points. */
  public static ObjectNode tree(Instance instance, Network network) {
    return tree(instance, network, WeakPoints.NONE);
  }

  /**
   * The network as a tree, to be written alone or inside another answer. It also has {@code labels}
   * and {@code openingCosts}, by id, if any chosen site has one.
   *
   * @param weakPoints from {@link WeakPoints#of}
   */
  public static ObjectNode tree(Instance instance, Network network, WeakPoints weakPoints) {
    return NetworkJson.of(instance, network, weakPoints).tree();
  }
}
