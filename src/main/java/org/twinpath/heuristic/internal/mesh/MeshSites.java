package org.twinpath.heuristic.internal.mesh;

import org.twinpath.heuristic.internal.space.ClusterOptimisation;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.SearchSpace;

/**
 * Chooses the sites anew around a change in a mesh that survives failures. Along a chain of
 * clusters of degree 2 the choice is optimal, by {@link ClusterOptimisation}. A cluster of higher
 * degree takes its best site with its neighbours' sites fixed.
 */
final class MeshSites {
  private final SearchSpace space;
  private final Mesh mesh;
  private final ClusterOptimisation paths;
  private final boolean[] free;
  private final int[] path;

  MeshSites(SearchSpace space, Mesh mesh) {
    this.space = space;
    this.mesh = mesh;
    paths = new ClusterOptimisation(space);
    free = new boolean[mesh.size()];
    path = new int[mesh.size() + 1];
  }

  void improve(ClusterSet changed) {
    if (space.siteCount() == space.clusterCount()) {
      return;
    }
    for (int i = 0; i < changed.size(); i++) {
      int cluster = changed.get(i);
      if (mesh.degree(cluster) == 2) {
        free[cluster] = true;
        free[mesh.neighbour(cluster, 0)] = mesh.degree(mesh.neighbour(cluster, 0)) == 2;
        free[mesh.neighbour(cluster, 1)] = mesh.degree(mesh.neighbour(cluster, 1)) == 2;
      } else {
        improveJunction(cluster);
      }
    }
    for (int i = 0; i < changed.size(); i++) {
      if (free[changed.get(i)]) {
        improveChain(changed.get(i));
      }
    }
  }

  private void improveJunction(int cluster) {
    int best = mesh.sites()[cluster];
    long least = mesh.costAt(cluster, best);
    for (int site = space.first(cluster); site < space.end(cluster); site++) {
      long weight = mesh.costAt(cluster, site);
      if (weight < least) {
        least = weight;
        best = site;
      }
    }
    mesh.move(cluster, best);
  }

  private void improveChain(int member) {
    int inner = member;
    int anchor = mesh.neighbour(member, 0);
    while (free[anchor] && anchor != member) {
      int outer = mesh.beyond(anchor, inner);
      inner = anchor;
      anchor = outer;
    }
    free[anchor] = false;
    path[0] = anchor;
    path[1] = inner;
    int last = 1;
    for (; free[path[last]]; last++) {
      free[path[last]] = false;
      path[last + 1] = mesh.beyond(path[last], path[last - 1]);
    }
    long saving = paths.solve(path, last, mesh.sites());
    long expected = mesh.cost() - saving;
    for (int at = 1; saving > 0 && at < last; at++) {
      mesh.move(path[at], paths.chosen(at));
    }
    assert mesh.cost() == expected : "The choice of sites mispredicted its saving";
  }
}
