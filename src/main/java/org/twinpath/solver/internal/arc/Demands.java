package org.twinpath.solver.internal.arc;

import java.util.List;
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
 * @param terminals the clusters in need
 * @param root a terminal, and of the first group if there is one
 */
record Demands(
    Problem problem,
    List<Integer> terminals,
    List<List<Integer>> groups,
    int root,
    boolean oriented) {
  /** For a problem with a cluster in need, in which every cluster of a group is in need. */
  static Demands of(Problem problem) {
    List<Integer> terminals = problem.clustersWith(Need.CONNECTED);
    List<List<Integer>> groups = problem.protectedGroups();
    boolean oneForAll = groups.size() == 1 && groups.get(0).size() == terminals.size();
    int root = groups.isEmpty() ? terminals.get(0) : groups.get(0).get(0);
    return new Demands(
        problem, terminals, groups, root, !oneForAll && problem.topology() != Topology.RING);
  }

  Demands withRoot(int cluster) {
    return new Demands(problem, terminals, groups, cluster, oriented);
  }

  /** The clusters that may be the root. */
  List<Integer> roots() {
    return groups.isEmpty() ? terminals : groups.get(0);
  }

  /** Whether some optimal network is a tree. */
  boolean isTree() {
    return oriented && groups.isEmpty() && problem.requiredLinks().isEmpty();
  }

  boolean isTerminal(int site) {
    return !problem.need(problem.clusterOf(site)).isOptional();
  }
}
