package org.twinpath.thesis.heuristic;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.thesis.graph.CompleteGraph;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * First-improvement descent from the best network in the edge swap neighbourhood (section 5.3.2 of
 * the thesis). A move keeps the sites, adds two links, and removes the links that they make
 * redundant, costliest first. Pairs are tried by rising cost, in passes, until a pass changes
 * nothing.
 *
 * <p>A frame has O(k⁴) pairs. Up to 101 clusters, which covers the thesis's instances, all are in
 * the neighbourhood; beyond, only the pairs among each head's cheapest links are.
 *
 * <p>It honours every constraint: required links stay, redundancy is judged by the failure that the
 * problem names, and a ring must remain one.
 */
public final class EdgeSwap implements Heuristic {
  /** Shared among the heads, this many link ends make some ten million pairs a pass at most. */
  private static final int CANDIDATE_ENDS = 10_100;

  /** With fewer, a head's own links would leave it next to nothing to try. */
  private static final int MIN_CANDIDATES_PER_HEAD = 5;

  /** Two candidates by index, {@code first < second}. */
  private record Pair(int first, int second, double cost) {}

  @Override
  public String name() {
    return "edge-swap";
  }

  @Override
  public void run(Search search) {
    search.best().ifPresent(best -> search.offer(descend(search.problem(), best, search)));
  }

  /** A local optimum, or the network reached at the stop. */
  static Network descend(Problem problem, Network start, StopSignal stop) {
    Frame frame = Frame.of(problem, start);
    List<WeightedEdge> candidates = candidates(frame.graph(), stop);
    MinimalNetwork network = new MinimalNetwork(problem, frame, frame.edgesOf(start), stop);
    boolean moved = true;
    while (moved) {
      moved = pass(candidates, network, stop);
    }
    return frame.network(network.edges()).orElseThrow();
  }

  private static List<WeightedEdge> candidates(CompleteGraph graph, StopSignal stop) {
    int perHead = Math.max(MIN_CANDIDATES_PER_HEAD, CANDIDATE_ENDS / graph.size());
    Set<WeightedEdge> links = new LinkedHashSet<>();
    for (int u = 0; u < graph.size() && !stop.stopped(); u++) {
      links.addAll(graph.cheapestAt(u, perHead));
    }
    return links.stream().sorted(Comparator.comparingDouble(WeightedEdge::cost)).toList();
  }

  /** The heap holds only the next pair of each first link, which yields the order of a full one. */
  private static boolean pass(List<WeightedEdge> links, MinimalNetwork network, StopSignal stop) {
    PriorityQueue<Pair> heap = new PriorityQueue<>(Comparator.comparingDouble(Pair::cost));
    enqueue(heap, links, 0, 1);
    boolean moved = false;
    while (!heap.isEmpty() && heap.element().cost() < network.largestSaving() && !stop.stopped()) {
      Pair pair = heap.remove();
      moved |= network.swapIfCheaper(links.get(pair.first()), links.get(pair.second()));
      enqueue(heap, links, pair.first(), pair.second() + 1);
      if (pair.second() == pair.first() + 1) {
        enqueue(heap, links, pair.second(), pair.second() + 1);
      }
    }
    return moved;
  }

  private static void enqueue(
      PriorityQueue<Pair> heap, List<WeightedEdge> links, int first, int second) {
    if (second < links.size()) {
      heap.add(new Pair(first, second, links.get(first).cost() + links.get(second).cost()));
    }
  }
}
