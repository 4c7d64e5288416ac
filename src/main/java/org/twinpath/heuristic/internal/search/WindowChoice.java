package org.twinpath.heuristic.internal.search;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.twinpath.heuristic.internal.mesh.Mesh;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;

/** Chooses the clusters of a {@link Window} on a state, and the sites that each may take. */
final class WindowChoice {
  /** A window has at most about this many sites, which bounds its table. */
  private static final int MAX_SITES = 2_000;

  /** More sites in a cluster would make each step of a walk slow. */
  private static final int MAX_SITES_PER_CLUSTER = 40;

  /** A window grows through only this many neighbours of a cluster, which keeps it compact. */
  private static final int BREADTH = 5;

  private final SearchSpace space;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final Mesh mesh;

  WindowChoice(SearchSpace space, Neighbours neighbours, SplittableRandom random) {
    this.space = space;
    this.neighbours = neighbours;
    this.random = random;
    mesh = new Mesh(space);
  }

  void load(SearchState state) {
    mesh.load(state);
  }

  /** The clusters met first by a breadth-first search over links and near neighbours. */
  ClusterSet around(int seed, int count) {
    ClusterSet chosen = new ClusterSet(mesh.size());
    chosen.add(seed);
    for (int done = 0; done < chosen.size() && chosen.size() < count; done++) {
      int cluster = chosen.get(done);
      for (int i = 0; i < mesh.degree(cluster) && chosen.size() < count; i++) {
        chosen.add(mesh.neighbour(cluster, i));
      }
      int[] near = neighbours.of(cluster);
      for (int rank = 0; rank < Math.min(BREADTH, near.length) && chosen.size() < count; rank++) {
        chosen.add(near[rank]);
      }
    }
    return chosen;
  }

  /**
   * A cluster's present site and then its others. Of too many, half are those that suit its present
   * links best and half are drawn at random.
   */
  int[] sites(int cluster, int windowClusters) {
    int quota = Math.min(MAX_SITES_PER_CLUSTER, MAX_SITES / windowClusters);
    IntStream others = IntStream.range(space.first(cluster), space.end(cluster));
    if (space.size(cluster) > quota) {
      long[] weights = others.mapToLong(site -> mesh.costAt(cluster, site)).toArray();
      IntStream suited =
          IntStream.range(0, weights.length)
              .boxed()
              .sorted(Comparator.comparingLong(index -> weights[index]))
              .limit(quota / 2)
              .mapToInt(index -> space.first(cluster) + index);
      others =
          IntStream.concat(
              suited, random.ints(quota / 2, space.first(cluster), space.end(cluster)));
    }
    return IntStream.concat(IntStream.of(mesh.sites()[cluster]), others).distinct().toArray();
  }
}
