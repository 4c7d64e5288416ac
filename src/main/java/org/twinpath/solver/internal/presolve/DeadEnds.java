package org.twinpath.solver.internal.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * Solves the trees of bridges that hang from the rest, by dynamic programming. Folding a leaf
 * cluster into its neighbour adds to each of the neighbour's sites the cheapest way to link the
 * leaf from it.
 */
final class DeadEnds {
  private record Fold(int cluster, Map<Integer, Integer> leafSiteFrom) {}

  private final Problem problem;

  /** By site: its opening cost with all that hangs from it; infinite if that cannot be linked. */
  private final double[] costs;

  private final Deque<Fold> folds = new ArrayDeque<>();

  DeadEnds(Problem problem) {
    this.problem = problem;
    costs = new double[problem.siteCount()];
    Arrays.setAll(costs, problem::openingCost);
  }

  double cost(int site) {
    return costs[site];
  }

  /** The sites of a cluster that can still be chosen. */
  int[] sitesOf(int cluster) {
    return Arrays.stream(problem.sitesOf(cluster))
        .filter(site -> Double.isFinite(costs[site]))
        .toArray();
  }

  void fold(int leaf, int neighbour) {
    Map<Integer, Integer> choice = new HashMap<>();
    int[] leafSites = sitesOf(leaf);
    for (int site : sitesOf(neighbour)) {
      Optional<Integer> best =
          Arrays.stream(leafSites)
              .boxed()
              .min(Comparator.comparingDouble(end -> problem.cost(site, end) + costs[end]));
      best.ifPresent(end -> choice.put(site, end));
      costs[site] =
          best.map(
                  end ->
                      Network.sum(
                          DoubleStream.of(costs[site], problem.cost(site, end), costs[end])))
              .orElse(LinkCosts.NO_LINK);
    }
    folds.addFirst(new Fold(neighbour, choice));
  }

  /** The links of all folded trees, given the chosen sites of the clusters that remain. */
  List<Link> unfold(Collection<Integer> sites) {
    int[] chosen = new int[problem.clusterCount()];
    sites.forEach(site -> chosen[problem.clusterOf(site)] = site);
    List<Link> links = new ArrayList<>();
    for (Fold fold : folds) {
      int end = Objects.requireNonNull(fold.leafSiteFrom.get(chosen[fold.cluster]));
      chosen[problem.clusterOf(end)] = end;
      links.add(new Link(chosen[fold.cluster], end));
    }
    return links;
  }
}
