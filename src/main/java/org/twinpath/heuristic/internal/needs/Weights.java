package org.twinpath.heuristic.internal.needs;

import java.util.random.RandomGenerator;

/** What a search takes the edges to cost: their cost, perhaps discounted, with some noise. */
final class Weights {
  private double[] base;
  private double noise;
  private int salt;

  Weights(Graph graph) {
    base = graph.cost;
  }

  /** Takes other costs by edge; {@link Graph#cost} ends that. */
  void rebase(double[] costs) {
    base = costs;
  }

  /** Draws, in constant time, a new factor within {@code 1 ± amplitude} for every edge. */
  void shake(double amplitude, RandomGenerator random) {
    noise = amplitude / Integer.MAX_VALUE;
    salt = random.nextInt();
  }

  double of(int edge) {
    int hash = (edge + salt) * 0x9E3779B1;
    return base[edge] * (1 + noise * ((hash ^ hash >>> 15) * 0x85EBCA6B));
  }
}
