package org.twinpath.heuristic.internal.ring;

import org.twinpath.heuristic.internal.space.ClusterOptimisation;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.SearchSpace;

/**
 * Chooses the sites anew, by {@link ClusterOptimisation}, on the stretches of a ring around a
 * change.
 */
public final class RingSites {
  private static final double MAX_WEIGHTS = 1e7;

  private final Ring ring;
  private final ClusterOptimisation paths;
  private final boolean[] free;
  private final int[] path;

  public RingSites(SearchSpace space, Ring ring) {
    this.ring = ring;
    paths = new ClusterOptimisation(space);
    free = new boolean[ring.size()];
    path = new int[ring.size() + 1];
  }

  /** Optimises all sites, unless the clusters are so large that this would take long. */
  public static void improveAll(SearchSpace space, Ring ring) {
    double weights = 0;
    for (int cluster = 0; cluster < ring.size(); cluster++) {
      weights += (double) space.size(cluster) * space.size(ring.next(cluster));
    }
    if (weights <= MAX_WEIGHTS) {
      new RingSites(space, ring).improve(ClusterSet.all(ring.size()));
    }
  }

  /**
   * Optimises the sites of these clusters and of those next to them. Each cluster that gets another
   * site is added to {@code changed}.
   */
  public void improve(ClusterSet changed) {
    int count = changed.size();
    for (int i = 0; i < count; i++) {
      int cluster = changed.get(i);
      free[cluster] = true;
      free[ring.next(cluster)] = true;
      free[ring.previous(cluster)] = true;
    }
    for (int i = 0; i < count; i++) {
      if (free[changed.get(i)]) {
        improveStretch(changed.get(i), changed);
      }
    }
  }

  private void improveStretch(int member, ClusterSet changed) {
    int anchor = ring.previous(member);
    while (free[anchor] && anchor != member) {
      anchor = ring.previous(anchor);
    }
    free[anchor] = false;
    int last = 0;
    path[0] = anchor;
    for (boolean open = true; open; free[path[last]] = false) {
      path[last + 1] = ring.next(path[last]);
      open = free[path[++last]];
    }
    int[] sites = ring.sites();
    long saving = paths.solve(path, last, sites);
    ring.addCost(-saving);
    for (int at = 1; saving > 0 && at < last; at++) {
      if (sites[path[at]] != paths.chosen(at)) {
        sites[path[at]] = paths.chosen(at);
        changed.add(path[at]);
      }
    }
  }
}
