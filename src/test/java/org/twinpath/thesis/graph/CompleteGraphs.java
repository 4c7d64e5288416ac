package org.twinpath.thesis.graph;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Seeded graphs for the tests of the algorithms on a {@link CompleteGraph}. */
final class CompleteGraphs {
  static final Runnable NO_CHECK = () -> {};
  static final double MISSING = Double.POSITIVE_INFINITY;

  private CompleteGraphs() {}

  /** The first draws of Random are alike for neighbouring seeds. */
  static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** One of: whole costs, many ties and zeros, decimals, huge costs, sparse, in the plane. */
  static CompleteGraph any(int size, Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> table(size, () -> random.nextInt(100));
      case 1 -> table(size, () -> random.nextInt(3));
      case 2 -> table(size, () -> random.nextInt(1000) / 1e6);
      case 3 -> table(size, () -> random.nextInt(100) * 0x1p40);
      case 4 -> table(size, () -> random.nextBoolean() ? random.nextInt(100) : MISSING);
      default -> towns(size, random);
    };
  }

  /** Distances between points in a few tight groups, so that near neighbours do not suffice. */
  static CompleteGraph towns(int size, Random random) {
    double[] x = random.doubles(size).map(d -> 300 * random.nextInt(3) + 40 * d).toArray();
    double[] y = random.doubles(size).map(d -> 300 * random.nextInt(3) + 40 * d).toArray();
    return new CompleteGraph(size, (u, v) -> Math.hypot(x[u] - x[v], y[u] - y[v]));
  }

  static double cost(List<WeightedEdge> edges) {
    return edges.stream().mapToDouble(WeightedEdge::cost).sum();
  }

  private static CompleteGraph table(int size, DoubleSupplier draw) {
    double[][] costs = new double[size][size];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        costs[u][v] = draw.getAsDouble();
        costs[v][u] = costs[u][v];
      }
    }
    return new CompleteGraph(size, (u, v) -> costs[u][v]);
  }
}
