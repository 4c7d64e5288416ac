package org.twinpath.heuristic.internal.mesh;

import java.util.Arrays;
import org.twinpath.heuristic.internal.space.ClusterSet;

/**
 * Reverse deletion: drops the links that a mesh can do without, costliest first. Only a link whose
 * ends both have degree 3 or more can be redundant, and testing one takes a depth-first search.
 */
final class RedundantLinks {
  private final Mesh mesh;
  private final Blocks blocks;
  private long[] weights = new long[8];
  private int[] ends = new int[16];

  RedundantLinks(Mesh mesh, Blocks blocks) {
    this.mesh = mesh;
    this.blocks = blocks;
  }

  /** Tries the links at these clusters, and gives up once the cost cannot fall to {@code limit}. */
  void drop(ClusterSet clusters, long limit) {
    int count = collect(clusters);
    long hope = 0;
    for (int i = 0; i < count; i++) {
      hope += weights[i];
    }
    for (; count > 0 && mesh.cost() - hope <= limit; count--) {
      int costliest = 0;
      for (int i = 1; i < count; i++) {
        costliest = weights[i] > weights[costliest] ? i : costliest;
      }
      tryWithout(ends[2 * costliest], ends[2 * costliest + 1]);
      hope -= weights[costliest];
      store(costliest, ends[2 * count - 2], ends[2 * count - 1]);
    }
  }

  private int collect(ClusterSet clusters) {
    int count = 0;
    for (int i = 0; i < clusters.size(); i++) {
      int a = clusters.get(i);
      for (int j = 0; mesh.degree(a) > 2 && j < mesh.degree(a); j++) {
        int b = mesh.neighbour(a, j);
        if (mesh.degree(b) > 2 && (a < b || !clusters.contains(b)) && mesh.link(a, b) >= 0) {
          store(count++, a, b);
        }
      }
    }
    return count;
  }

  private void store(int index, int a, int b) {
    if (index == weights.length) {
      weights = Arrays.copyOf(weights, 2 * index);
      ends = Arrays.copyOf(ends, 4 * index);
    }
    weights[index] = mesh.link(a, b);
    ends[2 * index] = a;
    ends[2 * index + 1] = b;
  }

  private void tryWithout(int a, int b) {
    if (mesh.degree(a) > 2 && mesh.degree(b) > 2) {
      int mark = mesh.mark();
      mesh.remove(a, b);
      if (!blocks.survives()) {
        mesh.undoTo(mark);
      }
    }
  }
}
