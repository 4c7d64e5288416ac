package org.twinpath.thesis.heuristic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.thesis.graph.ChristofidesTour;
import org.twinpath.thesis.graph.CompleteGraph;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * The last phase of {@link CoverAndStitch}: links that join disjoint cycles into a biconnected
 * network. Christofides's algorithm finds a tour of the cycles, in which two cycles are as far
 * apart as the cheapest link between them.
 *
 * <p>A site where two stitches meet is <em>critical</em>, as its loss cuts off the rest of its
 * cycle. The stitches are then withdrawn for good and the tour is sought again. Where the thesis
 * gives up, this follows the first tour and takes each stitch among the sites that have none yet,
 * which always succeeds on a complete frame. Two cycles, whose tour uses one pair twice, are joined
 * that way too.
 */
final class Stitching {
  /** The thesis's limit. */
  private static final int MAX_TOURS = 3;

  private final CompleteGraph graph;
  private final Runnable checkpoint;
  private final List<int[]> cycles;
  private final Set<WeightedEdge> withdrawn = new HashSet<>();
  private final boolean[] taken;

  private Stitching(CompleteGraph graph, List<WeightedEdge> cover, Runnable checkpoint) {
    this.graph = graph;
    this.checkpoint = checkpoint;
    cycles = cyclesOf(graph.size(), cover);
    taken = new boolean[graph.size()];
  }

  /**
   * The links to add to a 2-factor: none for a single cycle, and nothing if no stitching is found.
   */
  static Optional<List<WeightedEdge>> of(
      CompleteGraph graph, List<WeightedEdge> cover, Runnable checkpoint) {
    return new Stitching(graph, cover, checkpoint).stitch();
  }

  private Optional<List<WeightedEdge>> stitch() {
    if (cycles.size() == 1) {
      return Optional.of(List.of());
    }
    var cycleGraph = new CompleteGraph(cycles.size(), (a, b) -> cheapestLink(a, b).cost());
    int[] firstTour = ChristofidesTour.of(cycleGraph, checkpoint);
    for (int attempt = 0; attempt < MAX_TOURS && cycles.size() > 2; attempt++) {
      int[] tour = attempt == 0 ? firstTour : ChristofidesTour.of(cycleGraph, checkpoint);
      List<WeightedEdge> stitches = along(tour, false);
      if (isSound(stitches)) {
        return Optional.of(stitches);
      }
      withdrawn.addAll(stitches);
    }
    withdrawn.clear();
    return Optional.of(along(firstTour, true)).filter(Stitching::isSound);
  }

  private List<WeightedEdge> along(int[] tour, boolean keepApart) {
    List<WeightedEdge> stitches = new ArrayList<>();
    for (int at = 0; at < tour.length; at++) {
      WeightedEdge stitch = cheapestLink(tour[at], tour[(at + 1) % tour.length]);
      stitches.add(stitch);
      taken[stitch.u()] = keepApart;
      taken[stitch.v()] = keepApart;
    }
    return stitches;
  }

  /** Whether every stitch exists and no site is critical. */
  private static boolean isSound(List<WeightedEdge> stitches) {
    Set<Integer> ends = new HashSet<>();
    return stitches.stream()
        .allMatch(link -> Double.isFinite(link.cost()) && ends.add(link.u()) && ends.add(link.v()));
  }

  /** The cheapest link still on offer between two cycles; infinite if there is none. */
  private WeightedEdge cheapestLink(int a, int b) {
    int[] from = cycles.get(Math.min(a, b));
    int[] to = cycles.get(Math.max(a, b));
    WeightedEdge cheapest = new WeightedEdge(from[0], to[0], Double.POSITIVE_INFINITY);
    for (int u : from) {
      checkpoint.run();
      for (int v : to) {
        double cost = graph.cost(u, v);
        if (cost < cheapest.cost() && !taken[u] && !taken[v]) {
          WeightedEdge link = new WeightedEdge(u, v, cost);
          cheapest = withdrawn.contains(link) ? cheapest : link;
        }
      }
    }
    return cheapest;
  }

  private static List<int[]> cyclesOf(int size, List<WeightedEdge> cover) {
    CapacityGraph.Builder graph = CapacityGraph.undirected(size);
    cover.forEach(edge -> graph.add(edge.u(), edge.v(), 1));
    return graph.build().components(edge -> true).parts().stream()
        .map(cycle -> cycle.stream().toArray())
        .toList();
  }
}
