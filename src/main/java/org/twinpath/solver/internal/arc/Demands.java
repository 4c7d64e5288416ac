package org.twinpath.solver.internal.arc;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.model.Feature;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * What a problem with needs asks of a network, in the shape that its formulation takes.
 *
 * <p>Where one group holds every cluster in need, links are undirected. Otherwise the network is
 * <em>oriented</em> from a root cluster (Chimani, Kandyba, Ljubić and Mutzel, 2010): its bridges
 * point away from the root, and each of its other blocks is strongly connected. A directed path
 * then leads from the root to every site, and from each site of a group to every other. That gives
 * a far better bound than asking for one link across each cut.
 *
 * <p>Under duties the protected clusters form one group with the root, and a route back to the root
 * may run against the direction of a link that is {@link #isSpared spared}.
 *
 * @param terminals the clusters in need, and the core in place of the sources
 * @param root a terminal, and of the first group if there is one; or the {@link #CORE}
 */
record Demands(
    Problem problem,
    List<Integer> terminals,
    List<List<Integer>> groups,
    int root,
    boolean oriented) {
  /** The cluster that stands for all sources, since a core outside the plan joins them. */
  static final int CORE = -1;

  /** For a problem with a cluster in need, in which every cluster of a group is in need. */
  static Demands of(Problem problem) {
    if (problem.hasDuties()) {
      List<Integer> terminals = withCore(problem, problem.clustersInNeed());
      List<Integer> group = withCore(problem, problem.protectedClusters());
      return problem.hasProtection()
          ? new Demands(
              problem,
              terminals,
              List.of(group),
              group.get(0),
              !problem.duties().owed().needsTwoLinksEverywhere())
          : new Demands(problem, terminals, List.of(), terminals.get(0), true);
    }
    List<Integer> terminals = problem.clustersWith(Need.CONNECTED);
    List<List<Integer>> groups = problem.protectedGroups();
    boolean oneForAll = groups.size() == 1 && groups.get(0).size() == terminals.size();
    int root = groups.isEmpty() ? terminals.get(0) : groups.get(0).get(0);
    return new Demands(
        problem, terminals, groups, root, !oneForAll && problem.topology() != Topology.RING);
  }

  private static List<Integer> withCore(Problem problem, List<Integer> clusters) {
    return Stream.concat(
            problem.sources().stream().limit(1).map(any -> CORE),
            clusters.stream().filter(cluster -> !problem.need(cluster).isSource()))
        .toList();
  }

  /** The usable sites of a terminal. */
  int[] sitesOf(int cluster) {
    return cluster == CORE ? problem.sourceSites() : problem.sitesOf(cluster);
  }

  /** Whether a site is one of the root's. */
  boolean isRoot(int site) {
    int cluster = problem.clusterOf(site);
    return root == CORE ? problem.need(cluster).isSource() : cluster == root;
  }

  /**
   * Whether a link may be the only way to a protected site, since no duty asks to survive its loss.
   */
  boolean isSpared(int u, int v) {
    return problem.hasDuties() && problem.duties().owed().isSpared(new Link(u, v));
  }

  Demands withRoot(int cluster) {
    return new Demands(problem, terminals, groups, cluster, oriented);
  }

  /** The clusters that may be the root. */
  List<Integer> roots() {
    return root == CORE ? List.of(CORE) : groups.isEmpty() ? terminals : groups.get(0);
  }

  /** Whether some optimal network is a tree. */
  boolean isTree() {
    return oriented
        && groups.isEmpty()
        && problem.requiredLinks().isEmpty()
        && !problem.features().contains(Feature.ROUTE_LIMITS);
  }

  boolean isTerminal(int site) {
    return !problem.need(problem.clusterOf(site)).isOptional();
  }
}
