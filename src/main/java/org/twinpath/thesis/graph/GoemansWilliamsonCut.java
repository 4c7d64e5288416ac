package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A large cut by the method of Goemans and Williamson (1995): give each vertex a unit vector so as
 * to maximise Σ w_uv (1 − x_u·x_v) / 2, then part the vectors by a random hyperplane.
 *
 * <p>That semidefinite relaxation is solved in the low-rank form of Burer and Monteiro (2003), with
 * more than √(2n) dimensions, enough to hold an optimum. Each step turns one vector to its best
 * direction given the others; a sweep over all of them takes O(m √n).
 */
public final class GoemansWilliamsonCut {
  /** A random hyperplane cuts this share of the relaxation's value, in expectation. */
  static final double GUARANTEE = 0.878;

  /** The relaxation counts as solved once a sweep gains less than this share of all weight. */
  private static final double CONVERGED = 1e-9;

  /** Long cycles converge slowly, but by now they are far closer than the rounding can tell. */
  private static final int MAX_SWEEPS = 2000;

  /** A few draws reach the expectation; this only bounds the loop. */
  private static final int MAX_HYPERPLANES = 1000;

  private final List<WeightedEdge> edges;
  private final List<List<WeightedEdge>> edgesAt = new ArrayList<>();
  private final RandomGenerator random;
  private final int rank;
  private final double[][] vectors;

  /** Solves the relaxation for vertices 0 to {@code size - 1} and weights that are not negative. */
  public GoemansWilliamsonCut(
      int size, List<WeightedEdge> edges, RandomGenerator random, Runnable checkpoint) {
    this.edges = List.copyOf(edges);
    this.random = random;
    rank = (int) Math.ceil(Math.sqrt(2.0 * size)) + 1;
    vectors = new double[size][];
    for (int v = 0; v < size; v++) {
      checkpoint.run();
      edgesAt.add(new ArrayList<>());
      vectors[v] = randomDirection();
    }
    double total = 0;
    for (WeightedEdge edge : edges) {
      edgesAt.get(edge.u()).add(edge);
      edgesAt.get(edge.v()).add(edge);
      total += edge.cost();
    }
    double gain = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS && gain > CONVERGED * total; sweep++) {
      checkpoint.run();
      gain = sweep();
    }
  }

  /** The value of the relaxation, which no cut exceeds once it has converged. */
  double relaxationValue() {
    double value = 0;
    for (WeightedEdge edge : edges) {
      value += edge.cost() * (1 - dot(vectors[edge.u()], vectors[edge.v()])) / 2;
    }
    return value;
  }

  /** The side of each vertex in the first random cut that reaches 0.878 of the relaxation. */
  public boolean[] round(Runnable checkpoint) {
    double target = GUARANTEE * relaxationValue();
    boolean[] side = new boolean[vectors.length];
    for (int draw = 0; draw < MAX_HYPERPLANES; draw++) {
      checkpoint.run();
      double[] normal = randomDirection();
      for (int v = 0; v < side.length; v++) {
        side[v] = dot(vectors[v], normal) >= 0;
      }
      double weight = 0;
      for (WeightedEdge edge : edges) {
        weight += side[edge.u()] == side[edge.v()] ? 0 : edge.cost();
      }
      if (weight >= target) {
        break;
      }
    }
    return side;
  }

  /** Points each vector away from the weighted sum of its neighbours, and returns the gain. */
  private double sweep() {
    double gain = 0;
    double[] away = new double[rank];
    for (int v = 0; v < vectors.length; v++) {
      Arrays.fill(away, 0);
      for (WeightedEdge edge : edgesAt.get(v)) {
        double[] neighbour = vectors[edge.u() == v ? edge.v() : edge.u()];
        for (int axis = 0; axis < rank; axis++) {
          away[axis] -= edge.cost() * neighbour[axis];
        }
      }
      double length = Math.sqrt(dot(away, away));
      if (length > 0) {
        gain += (length - dot(away, vectors[v])) / 2;
        for (int axis = 0; axis < rank; axis++) {
          vectors[v][axis] = away[axis] / length;
        }
      }
    }
    return gain;
  }

  private double[] randomDirection() {
    double[] direction = new double[rank];
    Arrays.setAll(direction, axis -> random.nextGaussian());
    double length = Math.sqrt(dot(direction, direction));
    Arrays.setAll(direction, axis -> direction[axis] / length);
    return direction;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += a[axis] * b[axis];
    }
    return sum;
  }
}
