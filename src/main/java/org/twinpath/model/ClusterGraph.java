package org.twinpath.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The graph with a vertex per cluster, and an edge where two clusters have a link between them.
 * Every network is a subgraph of it. Here a {@link Link} is a pair of clusters.
 *
 * <p>The graph is never stored. Without a list of links, a search probes only clusters that it has
 * not reached, so its time is linear in the clusters and the <em>missing</em> links.
 */
public final class ClusterGraph {
  private final Problem problem;
  private final IntPredicate alive;
  private final int[][] members;

  /** The graph of the links between sites that are {@code alive}. */
  public ClusterGraph(Problem problem, IntPredicate alive) {
    this.problem = problem;
    this.alive = alive;
    members = new int[problem.clusterCount()][];
    Arrays.setAll(members, c -> Arrays.stream(problem.sitesOf(c)).filter(alive).toArray());
  }

  /** A breadth-first spanning forest, and the clusters of each of its trees. */
  public record Forest(Set<Link> edges, List<List<Integer>> parts) {}

  /**
   * Fewer than two edges per cluster that have the whole graph's cut vertices and bridges: two
   * scan-first search forests (Cheriyan, Kao and Thurimella, 1993).
   */
  public Set<Link> certificate() {
    Set<Link> edges = forestWithout(edge -> false).edges();
    Set<Link> both = new HashSet<>(forestWithout(edges::contains).edges());
    both.addAll(edges);
    return both;
  }

  /** The blocks, found on the {@link #certificate}. Their vertices are clusters. */
  public BlockTree blocks() {
    return BlockTree.of(members.length, new TreeSet<>(certificate()));
  }

  public Forest forestWithout(Predicate<Link> removed) {
    Forest forest = new Forest(new HashSet<>(), new ArrayList<>());
    Set<Integer> unreached = new LinkedHashSet<>();
    // A cluster without a site is a part by itself, and every search would probe it in vain.
    IntStream.range(0, members.length).filter(c -> members[c].length > 0).forEach(unreached::add);
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root = 0; root < members.length; root++) {
      if (members[root].length == 0) {
        forest.parts().add(List.of(root));
      } else if (unreached.remove(root)) {
        List<Integer> part = new ArrayList<>();
        for (queue.add(root); !queue.isEmpty(); ) {
          int cluster = queue.remove();
          part.add(cluster);
          for (int other : takeNeighbours(cluster, unreached, removed)) {
            forest.edges().add(new Link(cluster, other));
            queue.add(other);
          }
        }
        forest.parts().add(part);
      }
    }
    return forest;
  }

  /**
   * The clusters in need that no links join to a source or, without sources, to the first in need.
   */
  public List<Integer> unjoined() {
    List<Integer> inNeed = problem.clustersInNeed();
    Set<Integer> roots =
        new HashSet<>(
            problem.sources().isEmpty() ? inNeed.stream().limit(1).toList() : problem.sources());
    return forestWithout(edge -> false).parts().stream()
        .filter(part -> Collections.disjoint(roots, part))
        .flatMap(List::stream)
        .filter(cluster -> !problem.need(cluster).isOptional())
        .sorted()
        .toList();
  }

  /** Up to {@code limit} links, between sites, that join two clusters. */
  public List<Link> linksBetween(int a, int b, int limit) {
    List<Link> links = new ArrayList<>(0);
    for (int u : members[a]) {
      for (int v : members[b]) {
        if (problem.cost(u, v) != LinkCosts.NO_LINK) {
          links.add(new Link(u, v));
          if (links.size() == limit) {
            return links;
          }
        }
      }
    }
    return links;
  }

  private List<Integer> takeNeighbours(
      int cluster, Set<Integer> unreached, Predicate<Link> removed) {
    List<Integer> taken = new ArrayList<>();
    if (problem.instance().costs() instanceof ListedCosts) {
      for (int site : members[cluster]) {
        problem.forEachLink(
            site,
            (end, cost) -> {
              int other = problem.clusterOf(end);
              if (alive.test(end)
                  && !removed.test(new Link(cluster, other))
                  && unreached.remove(other)) {
                taken.add(other);
              }
            });
      }
      return taken;
    }
    for (Iterator<Integer> rest = unreached.iterator(); rest.hasNext(); ) {
      int other = rest.next();
      if (!removed.test(new Link(cluster, other)) && !linksBetween(cluster, other, 1).isEmpty()) {
        taken.add(other);
        rest.remove();
      }
    }
    return taken;
  }
}
