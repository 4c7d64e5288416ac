package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.internal.space.NetworkShape;

/**
 * Builds a network from nothing. Each group is protected by {@link Ears}. Then the nearest terminal
 * is joined until none is left (Takahashi and Matsuyama, 1980), by one search that takes each new
 * path as a source. The time is near-linear in practice. With one site per cluster it fails only if
 * the graph holds no network; a ring may come out with chords.
 */
final class Construction {
  private final Design design;
  private final Graph graph;
  private final Router router;
  private final Effort effort;
  private final Ears ears;
  private final VisitMarks joined;
  private final Ints path = new Ints();
  private final Ints first = new Ints();

  Construction(Design design, Router router, Effort effort) {
    this.design = design;
    this.router = router;
    this.effort = effort;
    graph = design.graph;
    ears = new Ears(design, router, effort);
    joined = new VisitMarks(graph.vertexCount);
  }

  /** Replaces the design, and returns whether that worked. There must be a terminal. */
  boolean build() {
    design.clear();
    for (int edge = 0; edge < graph.edgeCount; edge++) {
      if (graph.fixed[edge] && !design.add(edge)) {
        return false;
      }
    }
    effort.spend(graph.edgeCount / 8 + 1);
    if (graph.shape == NetworkShape.RING && graph.groups.length == 0) {
      return closeLoneRing();
    }
    for (int[] group : graph.groups) {
      if (!ears.protect(group)) {
        return false;
      }
    }
    return joinTerminals();
  }

  private boolean joinTerminals() {
    int root =
        design.settle(
            graph.terminals[effort.random.nextInt(graph.terminals.length)], effort.random);
    joined.clear();
    joined.add(root);
    Ints tree = new Ints();
    tree.add(root);
    for (int left = graph.terminals.length - 1; left > 0; left--) {
      // A search that goes on may lead through a site whose cluster has had another chosen since.
      int end = tree.size() > 1 ? joinNearest() : NONE;
      if (end == NONE) {
        router.reset();
        for (int i = 0; i < tree.size(); i++) {
          router.start(tree.get(i));
        }
        end = joinNearest();
      }
      if (end == NONE || effort.stopped()) {
        return false;
      }
      joined.add(end);
      for (int i = 0; i < path.size(); i++) {
        tree.add(end);
        router.start(end);
        end = graph.other(path.get(i), end);
      }
    }
    return true;
  }

  private int joinNearest() {
    int mark = design.journal().size();
    int end = router.find(v -> graph.isTerminal(v) && !joined.has(v), Double.POSITIVE_INFINITY);
    if (end != NONE && router.build(path)) {
      return end;
    }
    design.rollBack(mark);
    return NONE;
  }

  /** The cheapest cycle through the only terminal: an edge, and a path back that avoids it. */
  private boolean closeLoneRing() {
    Design.@Nullable Saved best = null;
    for (int site : graph.sites[graph.terminals[0]]) {
      for (int arc = graph.firstArc[site]; arc < graph.firstArc[site + 1]; arc++) {
        int head = graph.arcHead[arc];
        design.clear();
        design.add(graph.arcEdge[arc]);
        first.clear();
        first.add(graph.arcEdge[arc]);
        router.avoid(site, first);
        double limit = best == null ? Double.POSITIVE_INFINITY : best.cost();
        if (!effort.stopped()
            && router.find(v -> v == head, limit) != NONE
            && router.build(path)
            && design.cost() < limit) {
          best = design.save();
        }
      }
    }
    if (best != null) {
      design.load(best);
    }
    return best != null;
  }
}
