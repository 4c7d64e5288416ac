package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * A graph on the vertices 0 to {@code size - 1} whose edges are priced on demand, so that no object
 * is kept per edge. Costs are symmetric and not negative; an infinite one marks a missing edge.
 *
 * <p>The algorithms on such a graph take a {@code checkpoint}, which they run every few
 * milliseconds at most, on the caller's thread. It may throw to abandon the work.
 */
public record CompleteGraph(int size, Costs costs) {

  /** The cost between two different vertices. */
  @FunctionalInterface
  public interface Costs {
    double between(int u, int v);
  }

  public double cost(int u, int v) {
    return u == v ? Double.POSITIVE_INFINITY : costs.between(u, v);
  }

  public WeightedEdge edge(int u, int v) {
    return new WeightedEdge(u, v, cost(u, v));
  }

  /** Up to {@code count} of the cheapest edges that exist at {@code u}, smaller end first. */
  public List<WeightedEdge> cheapestAt(int u, int count) {
    List<WeightedEdge> cheapest = new ArrayList<>();
    double limit = Double.POSITIVE_INFINITY;
    for (int v = 0; v < size; v++) {
      double cost = cost(u, v);
      if (cost < limit) {
        int at = cheapest.size();
        while (at > 0 && cheapest.get(at - 1).cost() > cost) {
          at--;
        }
        cheapest.add(at, new WeightedEdge(Math.min(u, v), Math.max(u, v), cost));
        if (cheapest.size() > count) {
          cheapest.remove(count);
          limit = cheapest.get(count - 1).cost();
        }
      }
    }
    return cheapest;
  }

  /** The cost of the costliest edge that exists, or 0 if none does. */
  public double largestCost(Runnable checkpoint) {
    double largest = 0;
    for (int u = 0; u < size; u++) {
      checkpoint.run();
      for (int v = 0; v < u; v++) {
        double cost = cost(u, v);
        if (cost > largest && Double.isFinite(cost)) {
          largest = cost;
        }
      }
    }
    return largest;
  }
}
