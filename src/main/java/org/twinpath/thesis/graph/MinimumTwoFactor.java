package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The cheapest set of disjoint cycles, of three vertices or more each, that covers a graph.
 *
 * <p>Tutte's reduction (1954) makes it a perfect matching. A vertex becomes two copies. An edge
 * becomes two ports, joined to each other for free and each to both copies of one end; the edge is
 * in the cover if its ports are not matched together. The matching starts on a few edges per
 * vertex. Its dual solution prices the others, in O(n²), and it is solved again until none could
 * help, so the result is a minimum over all edges.
 */
public final class MinimumTwoFactor {
  /** In the plane, nearly every edge of a minimum cover is among an end's six cheapest. */
  private static final int EDGES_PER_VERTEX = 6;

  /** Below the step between two weights, and above Blossom V's own tolerance. */
  private static final double TOLERANCE = 1e-7;

  private final CompleteGraph graph;
  private final int edgesPerVertex;
  private final Runnable checkpoint;
  private final BlossomMatching.Scale scale;
  private final Set<WeightedEdge> core = new LinkedHashSet<>();

  private MinimumTwoFactor(CompleteGraph graph, int edgesPerVertex, Runnable checkpoint) {
    this.graph = graph;
    this.edgesPerVertex = edgesPerVertex;
    this.checkpoint = checkpoint;
    scale = new BlossomMatching.Scale(graph.largestCost(checkpoint), graph.size());
  }

  /** The cover's edges, or nothing if the graph has no 2-factor. */
  public static Optional<List<WeightedEdge>> of(CompleteGraph graph, Runnable checkpoint) {
    return of(graph, EDGES_PER_VERTEX, checkpoint);
  }

  static Optional<List<WeightedEdge>> of(
      CompleteGraph graph, int edgesPerVertex, Runnable checkpoint) {
    return graph.size() < 3
        ? Optional.empty()
        : new MinimumTwoFactor(graph, edgesPerVertex, checkpoint).solve();
  }

  private Optional<List<WeightedEdge>> solve() {
    for (int u = 0; u < graph.size(); u++) {
      checkpoint.run();
      core.addAll(graph.cheapestAt(u, edgesPerVertex));
      // One cycle through all vertices, missing edges included, ensures that a matching exists.
      core.add(edge(u, (u + 1) % graph.size()));
    }
    BlossomMatching matching;
    do {
      matching = match();
    } while (core.addAll(underpriced(matching)));

    List<WeightedEdge> cover = new ArrayList<>();
    int port = 2 * graph.size();
    for (WeightedEdge edge : core) {
      if (matching.mate(port) != port + 1) {
        cover.add(edge);
      }
      port += 2;
    }
    return cover.stream().allMatch(edge -> Double.isFinite(edge.cost()))
        ? Optional.of(cover)
        : Optional.empty();
  }

  private BlossomMatching match() {
    List<WeightedEdge> reduction = new ArrayList<>();
    int port = 2 * graph.size();
    for (WeightedEdge edge : core) {
      double weight = scale.weight(edge.cost());
      reduction.add(new WeightedEdge(port, port + 1, 0));
      for (int copy = 0; copy < 2; copy++) {
        reduction.add(new WeightedEdge(port, 2 * edge.u() + copy, weight));
        reduction.add(new WeightedEdge(port + 1, 2 * edge.v() + copy, weight));
      }
      port += 2;
    }
    return BlossomMatching.of(port, reduction, checkpoint);
  }

  /** Each vertex's cheapest edges outside the core that the dual solution does not rule out. */
  private List<WeightedEdge> underpriced(BlossomMatching matching) {
    CompleteGraph open =
        new CompleteGraph(
            graph.size(),
            (u, v) -> couldHelp(matching, u, v) ? graph.cost(u, v) : Double.POSITIVE_INFINITY);
    List<WeightedEdge> edges = new ArrayList<>();
    for (int u = 0; u < graph.size(); u++) {
      checkpoint.run();
      edges.addAll(open.cheapestAt(u, edgesPerVertex));
    }
    return edges;
  }

  /**
   * If this is false, the edge's ports can be given opposite duals and put in every blossom that
   * holds all four copies, and the dual solution stays feasible and optimal.
   */
  private boolean couldHelp(BlossomMatching matching, int u, int v) {
    double excess =
        Math.max(matching.potential(2 * u), matching.potential(2 * u + 1))
            + Math.max(matching.potential(2 * v), matching.potential(2 * v + 1))
            - 2 * scale.weight(graph.cost(u, v))
            - TOLERANCE;
    return excess > 0
        && excess > 2 * matching.sharedPotential(2 * u, 2 * u + 1, 2 * v, 2 * v + 1)
        && !core.contains(edge(u, v));
  }

  private WeightedEdge edge(int u, int v) {
    return graph.edge(Math.min(u, v), Math.max(u, v));
  }
}
