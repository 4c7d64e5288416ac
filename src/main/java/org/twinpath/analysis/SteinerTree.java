package org.twinpath.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Links;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * A cheap tree that joins a network's sites in need, the <em>terminals</em>, through any junctions.
 * The cheapest is NP-hard to find. This takes the better of two: a tree on the network's own sites,
 * so that it never costs more than the network, and one built afresh by {@link VoronoiPaths} or,
 * where distances leave paths nothing to gain, by {@link Forks}.
 */
final class SteinerTree {
  private final Problem problem;
  private final Network network;
  private final List<Integer> terminals;

  /** One site of each optional cluster: the network's, or else the cheapest to open. */
  private final List<Integer> junctions = new ArrayList<>();

  SteinerTree(Problem problem, Network network) {
    this.problem = problem;
    this.network = network;
    terminals = network.sites().stream().filter(this::isTerminal).toList();
    Set<Integer> chosen = new HashSet<>(network.sites());
    Comparator<Integer> preferred =
        Comparator.<Integer, Boolean>comparing(site -> !chosen.contains(site))
            .thenComparingDouble(problem::openingCost);
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      if (problem.need(cluster).isOptional()) {
        Arrays.stream(problem.sitesOf(cluster)).boxed().min(preferred).ifPresent(junctions::add);
      }
    }
  }

  /** Whether {@link #find} gives the cheapest tree, as it does when there is no junction to use. */
  boolean isExact() {
    return junctions.isEmpty();
  }

  Network find() {
    if (isExact()) {
      return SpanningTree.on(problem, terminals);
    }
    return cheaper(polished(network.sites()), polished(freshSites()));
  }

  private Set<Integer> freshSites() {
    Set<Integer> sites = new TreeSet<>(terminals);
    sites.addAll(
        problem.instance().costs() instanceof DistanceCosts
            ? Forks.of(problem, SpanningTree.on(problem, terminals), junctions)
            : new VoronoiPaths(problem, terminals, junctions).sites());
    return sites;
  }

  /** A junction at which the tree does not branch is a detour, if its neighbours can be linked. */
  private Network polished(Collection<Integer> sites) {
    Network tree = pruned(SpanningTree.on(problem, sites));
    Map<Integer, List<Integer>> around = Links.neighbours(tree.links());
    List<Integer> branching =
        tree.sites().stream()
            .filter(site -> isTerminal(site) || around.getOrDefault(site, List.of()).size() > 2)
            .toList();
    return cheaper(tree, pruned(SpanningTree.on(problem, branching)));
  }

  /** Without the branches that lead to no terminal. */
  private Network pruned(Network tree) {
    if (!Double.isFinite(tree.cost())) {
      return tree;
    }
    Map<Integer, List<Integer>> around = Links.neighbours(tree.links());
    int[] degree = new int[problem.siteCount()];
    around.forEach((site, others) -> degree[site] = others.size());
    Set<Integer> kept = new HashSet<>(tree.sites());
    for (Deque<Integer> doubtful = new ArrayDeque<>(tree.sites()); !doubtful.isEmpty(); ) {
      int site = doubtful.remove();
      if (degree[site] <= 1 && !isTerminal(site) && kept.remove(site)) {
        for (int other : around.getOrDefault(site, List.of())) {
          degree[other]--;
          doubtful.add(other);
        }
      }
    }
    return Network.of(
        problem.instance(),
        kept,
        tree.links().stream()
            .filter(l -> kept.contains(l.from()) && kept.contains(l.to()))
            .toList());
  }

  private boolean isTerminal(int site) {
    return !problem.need(problem.clusterOf(site)).isOptional();
  }

  private static Network cheaper(Network first, Network second) {
    return second.cost() < first.cost() ? second : first;
  }
}
