package org.twinpath.heuristic;

import java.util.SplittableRandom;
import org.twinpath.model.StopSignal;

/**
 * Turns a faulty layout into a mesh: required links go in, missing links go out, and {@link
 * Augmentation} mends the rest. With one site per cluster the result is valid if any network is.
 */
final class MeshStart {
  private MeshStart() {}

  /** The mended layout, or after a stop the one given. */
  static Layout mend(
      SearchSpace space,
      Neighbours neighbours,
      Layout layout,
      boolean sitesFail,
      SplittableRandom random,
      StopSignal stop) {
    Mesh mesh = new Mesh(space);
    mesh.load(layout);
    for (int cluster = 0; cluster < mesh.size(); cluster++) {
      dropMissingLinks(space, mesh, cluster);
      for (int other : space.required(cluster)) {
        if (mesh.canAdd(cluster, other)) {
          mesh.add(cluster, other);
        }
      }
    }
    Augmentation augmentation =
        new Augmentation(space, mesh, neighbours, new Blocks(mesh, sitesFail), random);
    return augmentation.repair(0, stop) ? mesh.layout() : layout;
  }

  static void dropMissingLinks(SearchSpace space, Mesh mesh, int cluster) {
    for (int i = mesh.degree(cluster) - 1; i >= 0; i--) {
      int other = mesh.neighbour(cluster, i);
      if (space.isMissing(mesh.link(cluster, other))) {
        mesh.remove(cluster, other);
      }
    }
  }
}
