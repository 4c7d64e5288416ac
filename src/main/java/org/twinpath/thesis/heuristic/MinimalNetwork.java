package org.twinpath.thesis.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * A valid network on a fixed frame, kept free of redundant links, on which {@link EdgeSwap} moves.
 *
 * <p>Without any one link such a network has two exposed ends ({@link Backbone#forEachExposed}),
 * and the link can go only if the new links touch both. A bit set per cluster says which ends it
 * lies in, so nearly every pair is dismissed in O(k / 64), without a search.
 *
 * <p>After a stop it makes no more moves, and stays valid but perhaps not minimal.
 */
final class MinimalNetwork {
  private final Frame frame;
  private final int size;
  private final boolean ring;
  private final StopSignal stop;
  private final Backbone backbone;

  /** Costliest first. */
  private final List<WeightedEdge> edges;

  // By cluster, a bit for each edge at whose first, or second, exposed end the cluster lies.
  private long[][] atFirstEnd = {};
  private long[][] atSecondEnd = {};
  private double largestSaving;

  MinimalNetwork(Problem problem, Frame frame, List<WeightedEdge> start, StopSignal stop) {
    this.frame = frame;
    this.stop = stop;
    size = problem.clusterCount();
    ring = problem.topology() == Topology.RING;
    backbone = new Backbone(size, problem.survivesSiteLoss());
    edges = new ArrayList<>(start);
    edges.forEach(edge -> backbone.add(edge.u(), edge.v()));
    settle();
  }

  List<WeightedEdge> edges() {
    return List.copyOf(edges);
  }

  /** No move removes more than this, because k links must remain. */
  double largestSaving() {
    return largestSaving;
  }

  /** Makes the move that adds two links if it is an improvement, and says whether it was. */
  boolean swapIfCheaper(WeightedEdge p, WeightedEdge q) {
    List<WeightedEdge> removable = removable(p, q);
    double price = p.cost() + q.cost();
    if (!Gain.isReal(cost(removable), price)
        || backbone.has(p.u(), p.v())
        || backbone.has(q.u(), q.v())) {
      return false;
    }
    backbone.add(p.u(), p.v());
    backbone.add(q.u(), q.v());
    List<WeightedEdge> removed = removeRedundant(removable);
    if (Gain.isReal(cost(removed), price) && (!ring || removed.size() == 2)) {
      edges.removeAll(removed);
      edges.add(p);
      edges.add(q);
      settle();
      return true;
    }
    removed.forEach(edge -> backbone.add(edge.u(), edge.v()));
    backbone.remove(p.u(), p.v());
    backbone.remove(q.u(), q.v());
    return false;
  }

  /** The edges whose exposed ends the new links both touch, costliest first. */
  private List<WeightedEdge> removable(WeightedEdge p, WeightedEdge q) {
    List<WeightedEdge> removable = new ArrayList<>();
    for (int word = 0; word < atFirstEnd[0].length; word++) {
      long bits = touched(atFirstEnd, word, p, q) & touched(atSecondEnd, word, p, q);
      for (; bits != 0; bits &= bits - 1) {
        removable.add(edges.get(word * Long.SIZE + Long.numberOfTrailingZeros(bits)));
      }
    }
    return removable;
  }

  private static long touched(long[][] ends, int word, WeightedEdge p, WeightedEdge q) {
    return ends[p.u()][word] | ends[p.v()][word] | ends[q.u()][word] | ends[q.v()][word];
  }

  private List<WeightedEdge> removeRedundant(List<WeightedEdge> costliestFirst) {
    List<WeightedEdge> removed = new ArrayList<>();
    for (WeightedEdge edge : costliestFirst) {
      if (mayGo(edge) && backbone.removeIfRedundant(edge.u(), edge.v())) {
        removed.add(edge);
      }
    }
    return removed;
  }

  /** Drops what is redundant, and indexes the exposed ends of the rest. */
  private void settle() {
    edges.sort(Comparator.comparingDouble(WeightedEdge::cost).reversed());
    edges.removeAll(new HashSet<>(removeRedundant(edges)));
    largestSaving = cost(edges.subList(0, edges.size() + 2 - size));
    int words = edges.size() / Long.SIZE + 1;
    atFirstEnd = new long[size][words];
    atSecondEnd = new long[size][words];
    for (int index = 0; index < edges.size(); index++) {
      WeightedEdge edge = edges.get(index);
      if (mayGo(edge)) {
        int word = index / Long.SIZE;
        long bit = 1L << (index % Long.SIZE);
        backbone.forEachExposed(edge.u(), edge.v(), cluster -> atFirstEnd[cluster][word] |= bit);
        backbone.forEachExposed(edge.v(), edge.u(), cluster -> atSecondEnd[cluster][word] |= bit);
      }
    }
  }

  private boolean mayGo(WeightedEdge edge) {
    return !frame.isRequired(edge.u(), edge.v()) && !stop.stopped();
  }

  private static double cost(List<WeightedEdge> edges) {
    double sum = 0;
    for (WeightedEdge edge : edges) {
      sum += edge.cost();
    }
    return sum;
  }
}
