package org.twinpath.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;

/**
 * What a network costs over a tree, which survives no failure. The tree joins the network's sites
 * of the clusters that are protected, connected or required, and may pass through optional ones. It
 * pays opening costs and uses no forbidden link, but need not use the required ones.
 *
 * <p>The cheapest tree is NP-hard to find where there are optional sites. Unless it is known, the
 * true extra cost lies between {@code extraCost} and {@code extraCostAtMost}.
 *
 * @param treeCost that of the best tree found
 * @param extraRatio the extra cost as a share of the tree's; null if the tree is free
 * @param exact whether the tree is proved the cheapest on those sites
 * @param treeCostAtLeast no such tree costs less
 * @param extraRatioAtMost the largest extra cost as a share of the least tree cost; null if a tree
 *     may be free
 */
public record ProtectionCost(
    double cost,
    double treeCost,
    double extraCost,
    @Nullable Double extraRatio,
    List<LinkIds> treeLinks,
    boolean exact,
    double treeCostAtLeast,
    double extraCostAtMost,
    @Nullable Double extraRatioAtMost) {

  /**
   * Prices a valid network, in linear memory and near-linear time. With optional sites the tree
   * comes from a heuristic and has no bound; {@code org.twinpath.solver.CheapestTree} proves it.
   */
  public static ProtectionCost of(Problem asked, Network network) {
    Problem problem = withOneDropEach(asked);
    SteinerTree baseline = new SteinerTree(problem, network);
    Network tree = baseline.find();
    return between(
        network.cost(), tree.cost(), ids(problem, tree), baseline.isExact() ? tree.cost() : 0);
  }

  /** The problem in which each building has only its nearest drop, as it has in a tree. */
  public static Problem withOneDropEach(Problem problem) {
    Instance instance = problem.instance();
    Requirements given = instance.requirements();
    Set<Link> banned = new HashSet<>(given.forbiddenLinks());
    problem
        .drops()
        .buildings()
        .forEach(
            building ->
                problem.drops().of(building).stream()
                    .skip(1)
                    .forEach(drop -> banned.add(drop.first())));
    return banned.equals(given.forbiddenLinks())
        ? problem
        : new Problem(
            instance.withRequirements(
                new Requirements(
                    given.requiredSites(), given.forbiddenSites(), given.requiredLinks(), banned)));
  }

  /** This comparison with the cheapest tree on some sites that links join, if that costs less. */
  public ProtectionCost withTreeOn(Problem problem, List<Integer> sites) {
    Network tree = SpanningTree.on(withOneDropEach(problem), sites);
    return tree.cost() < treeCost
        ? between(cost, tree.cost(), ids(problem, tree), treeCostAtLeast)
        : this;
  }

  /** This comparison once it is proved that no tree costs less than {@code bound}. */
  public ProtectionCost withBound(double bound) {
    return between(cost, treeCost, treeLinks, Math.max(bound, treeCostAtLeast));
  }

  private static ProtectionCost between(
      double cost, double treeCost, List<LinkIds> treeLinks, double bound) {
    double least = Math.min(bound, treeCost);
    double extra = Network.sum(DoubleStream.of(cost, -treeCost));
    double most = Network.sum(DoubleStream.of(cost, -least));
    return new ProtectionCost(
        cost,
        treeCost,
        extra,
        treeCost == 0 ? null : extra / treeCost,
        treeLinks,
        least == treeCost,
        least,
        most,
        least == 0 ? null : most / least);
  }

  private static List<LinkIds> ids(Problem problem, Network tree) {
    return tree.links().stream().map(link -> LinkIds.of(problem.instance(), link)).toList();
  }
}
