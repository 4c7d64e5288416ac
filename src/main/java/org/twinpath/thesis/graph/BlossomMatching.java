package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.state.Threads;

/**
 * A minimum-weight perfect matching with its dual solution, by JGraphT's Blossom V (Kolmogorov,
 * 2009).
 *
 * <p>That code cannot be interrupted, so it runs on another thread while the caller watches its
 * checkpoint. A matching that is abandoned runs to its end unseen.
 */
final class BlossomMatching {

  private final int[] mate;
  private final double[] potential;

  /** For each vertex, the odd sets that hold it, outermost first. */
  private final List<List<OddSet>> nesting = new ArrayList<>();

  private record OddSet(int id, double dual) {}

  /**
   * Turns costs into the weights that Blossom V is safe with: it compares with an absolute
   * tolerance of 1e-9, and takes a dual above 1e10 to mean that there is no matching. Weights keep
   * 27 bits of the largest cost, so whole costs below 10⁸ stay exact.
   *
   * @param largestCost the largest finite cost
   * @param edgesUsed how many edges a solution has; a missing edge weighs more than all of them
   */
  record Scale(double largestCost, int edgesUsed) {
    private static final int WHOLE_BITS = 5;
    private static final int FRACTION_BITS = 22;

    double weight(double cost) {
      if (Double.isInfinite(cost)) {
        return Math.scalb(edgesUsed + 1.0, WHOLE_BITS);
      }
      int shift = WHOLE_BITS + FRACTION_BITS - 1 - Math.getExponent(largestCost);
      return Math.scalb(Math.rint(Math.scalb(cost, shift)), -FRACTION_BITS);
    }
  }

  private BlossomMatching(int size, List<WeightedEdge> edges) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int v = 0; v < size; v++) {
      graph.addVertex(v);
      nesting.add(new ArrayList<>(0));
    }
    edges.forEach(edge -> graph.setEdgeWeight(graph.addEdge(edge.u(), edge.v()), edge.cost()));
    var blossomV = new KolmogorovWeightedPerfectMatching<>(graph);
    mate = new int[size];
    for (DefaultWeightedEdge edge : blossomV.getMatching().getEdges()) {
      mate[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge);
      mate[graph.getEdgeTarget(edge)] = graph.getEdgeSource(edge);
    }
    potential = new double[size];
    List<Map.Entry<Set<Integer>, Double>> duals =
        new ArrayList<>(blossomV.getDualSolution().getDualVariables().entrySet());
    duals.sort(Comparator.comparingInt(dual -> -dual.getKey().size()));
    for (int id = 0; id < duals.size(); id++) {
      OddSet set = new OddSet(id, duals.get(id).getValue());
      for (int v : duals.get(id).getKey()) {
        potential[v] += set.dual();
        nesting.get(v).add(set);
      }
    }
  }

  /** Solves a simple graph that has a perfect matching, with weights from one {@link Scale}. */
  static BlossomMatching of(int size, List<WeightedEdge> edges, Runnable checkpoint) {
    checkpoint.run();
    CompletableFuture<BlossomMatching> matching = new CompletableFuture<>();
    StopSignal throwsOnStop =
        () -> {
          checkpoint.run();
          return false;
        };
    Threads.runDetachable(() -> matching.complete(new BlossomMatching(size, edges)), throwsOnStop);
    return matching.join();
  }

  int mate(int v) {
    return mate[v];
  }

  /** The sum of the duals of the odd sets that hold {@code v}, itself included. */
  double potential(int v) {
    return potential[v];
  }

  /** The sum of the duals of the odd sets that hold all these vertices. */
  double sharedPotential(int first, int... others) {
    List<OddSet> sets = nesting.get(first);
    double sum = 0;
    for (int depth = 0; depth < sets.size(); depth++) {
      for (int other : others) {
        List<OddSet> theirs = nesting.get(other);
        if (depth >= theirs.size() || theirs.get(depth).id() != sets.get(depth).id()) {
          return sum;
        }
      }
      sum += sets.get(depth).dual();
    }
    return sum;
  }
}
