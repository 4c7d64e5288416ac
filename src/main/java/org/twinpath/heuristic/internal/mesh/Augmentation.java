package org.twinpath.heuristic.internal.mesh;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.model.StopSignal;

/**
 * Greedy augmentation: adds links until a mesh survives any one failure. In each round every one of
 * the {@link Leaves} gets the cheapest link that gives it another way out. A link between two
 * leaves serves both and counts at half its weight, as in the pairing of leaves by Eswaran and
 * Tarjan (1976). A link that the instance lacks is the last resort.
 */
final class Augmentation {

  /**
   * If the neighbour lists offer a leaf no link, all clusters are scanned. Once that has found a
   * link that exists, it ends after about this many weights.
   */
  private static final int ENOUGH_WEIGHTS = 2_000;

  private final SearchSpace space;
  private final Mesh mesh;
  private final Neighbours neighbours;
  private final Leaves leaves;
  private final SplittableRandom random;
  private final boolean[] served;
  private double noise;
  private double bestScore;
  private int bestFrom;
  private int bestTo;

  Augmentation(
      SearchSpace space, Mesh mesh, Neighbours neighbours, Blocks blocks, SplittableRandom random) {
    this.space = space;
    this.mesh = mesh;
    this.neighbours = neighbours;
    this.random = random;
    leaves = new Leaves(blocks, mesh.size());
    served = new boolean[mesh.size()];
  }

  /**
   * Repairs the mesh, seeing each weight raised by a random share of up to {@code maxNoise}.
   *
   * @return false if it was stopped half way
   */
  boolean repair(double maxNoise, StopSignal stop) {
    noise = maxNoise;
    for (int count = leaves.find(); count > 0; count = leaves.find()) {
      Arrays.fill(served, 0, count, false);
      int offset = random.nextInt(count);
      for (int i = 0; i < count; i++) {
        int leaf = (offset + i) % count;
        if (stop.stopped()) {
          return false;
        }
        if (!served[leaf]) {
          serve(leaf);
        }
      }
    }
    return true;
  }

  private void serve(int leaf) {
    bestScore = Double.POSITIVE_INFINITY;
    for (int i = 0; i < leaves.size(leaf); i++) {
      int from = leaves.member(leaf, i);
      int[] near = neighbours.of(from);
      for (int rank = 0;
          rank < near.length && neighbours.bound(from, rank) < 2 * bestScore;
          rank++) {
        consider(leaf, from, near[rank]);
      }
    }
    if (!hasRealLink()) {
      searchEverywhere(leaf);
    }
    if (bestScore < Double.POSITIVE_INFINITY) {
      mesh.add(bestFrom, bestTo);
      served[leaf] = true;
      if (leaves.leafOf(bestTo) != Blocks.NONE) {
        served[leaves.leafOf(bestTo)] = true;
      }
    }
  }

  private void searchEverywhere(int leaf) {
    long weights = 0;
    for (int i = 0; i < leaves.size(leaf) && (weights < ENOUGH_WEIGHTS || !hasRealLink()); i++) {
      for (int to = 0; to < mesh.size(); to++) {
        consider(leaf, leaves.member(leaf, i), to);
      }
      weights += mesh.size();
    }
  }

  private boolean hasRealLink() {
    return bestScore < Double.POSITIVE_INFINITY && !space.isMissing(mesh.link(bestFrom, bestTo));
  }

  private void consider(int leaf, int from, int to) {
    if (!leaves.isWayOut(leaf, to)) {
      return;
    }
    long weight = mesh.link(from, to);
    int otherLeaf = leaves.leafOf(to);
    double score = otherLeaf != Blocks.NONE && !served[otherLeaf] ? weight / 2.0 : weight;
    if (score < bestScore && !mesh.has(from, to)) {
      score *= space.isMissing(weight) ? 1 + noise : 1;
      score *= 1 + noise * random.nextDouble();
      if (score < bestScore) {
        bestScore = score;
        bestFrom = from;
        bestTo = to;
      }
    }
  }
}
