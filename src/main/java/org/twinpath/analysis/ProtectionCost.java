package org.twinpath.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * What a network costs over a tree, which survives no failure. The tree joins the network's sites
 * of the clusters that are protected, connected or required, and may pass through optional ones. It
 * pays opening costs and uses no forbidden link, but need not use the required ones.
 *
 * @param extraRatio the extra cost as a share of the tree's; null if the tree is free
 * @param exact whether the tree is the cheapest on those sites. With optional clusters it comes
 *     from a heuristic, so the true extra cost may be higher.
 */
public record ProtectionCost(
    double cost,
    double treeCost,
    double extraCost,
    @Nullable Double extraRatio,
    List<LinkIds> treeLinks,
    boolean exact) {

  /** A comparison with the cheapest tree. */
  public ProtectionCost(
      double cost,
      double treeCost,
      double extraCost,
      @Nullable Double extraRatio,
      List<LinkIds> treeLinks) {
    this(cost, treeCost, extraCost, extraRatio, treeLinks, true);
  }

  /** Prices a valid network, in linear memory and near-linear time. */
  public static ProtectionCost of(Problem problem, Network network) {
    SteinerTree baseline = new SteinerTree(problem, network);
    Network tree = baseline.find();
    double extra = Network.sum(DoubleStream.of(network.cost(), -tree.cost()));
    return new ProtectionCost(
        network.cost(),
        tree.cost(),
        extra,
        tree.cost() == 0 ? null : extra / tree.cost(),
        tree.links().stream().map(link -> LinkIds.of(problem.instance(), link)).toList(),
        baseline.isExact());
  }
}
