package org.twinpath.heuristic.internal.mesh;

import java.util.SplittableRandom;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.InsertionBounds;
import org.twinpath.heuristic.internal.space.SearchSpace;

/**
 * The recreate step on a mesh. It puts the absent clusters back in random order, each at its
 * cheapest place and site: either subdividing a link, or as an ear, with two new links to clusters
 * that are present.
 */
final class MeshInsertion {
  /** The links of this many of the nearest present clusters are tried. */
  private static final int BREADTH = 8;

  /** The chance of overlooking a place, so that a ruin is not always mended in the same way. */
  private static final double BLINK = 0.05;

  private final SearchSpace space;
  private final InsertionBounds bounds;
  private final Mesh mesh;
  private final SplittableRandom random;
  private final int[] hosts = new int[BREADTH];
  private long bestWeight;
  private int bestSite;
  private int bestA;
  private int bestB;
  private boolean subdivides;

  MeshInsertion(SearchSpace space, InsertionBounds bounds, Mesh mesh, SplittableRandom random) {
    this.space = space;
    this.bounds = bounds;
    this.mesh = mesh;
    this.random = random;
  }

  /** Empties {@code absent}. A cluster that finds no place is left without links. */
  void insertAll(ClusterSet absent) {
    while (!absent.isEmpty()) {
      int cluster = absent.take(random.nextInt(absent.size()));
      int count = findHosts(cluster, absent);
      bestWeight = Long.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < mesh.degree(hosts[i]); j++) {
          trySubdivision(cluster, hosts[i], mesh.neighbour(hosts[i], j));
        }
      }
      for (int site = space.first(cluster); count > 1 && site < space.end(cluster); site++) {
        tryEar(site, count);
      }
      if (bestWeight < Long.MAX_VALUE) {
        if (subdivides) {
          mesh.remove(bestA, bestB);
        }
        mesh.move(cluster, bestSite);
        mesh.add(cluster, bestA);
        mesh.add(cluster, bestB);
      }
    }
  }

  private int findHosts(int cluster, ClusterSet absent) {
    int[] near = bounds.neighbours().of(cluster);
    int count = 0;
    for (int rank = 0; rank < near.length && count < BREADTH; rank++) {
      if (!absent.contains(near[rank])) {
        hosts[count++] = near[rank];
      }
    }
    return count;
  }

  private void trySubdivision(int cluster, int a, int b) {
    int u = mesh.sites()[a];
    int v = mesh.sites()[b];
    long saved = space.link(u, v);
    long[] into = bounds.into(cluster);
    if (saved < 0 || into[u] + into[v] - saved >= bestWeight || random.nextDouble() < BLINK) {
      return;
    }
    for (int site = space.first(cluster); site < space.end(cluster); site++) {
      consider(space.link(u, site) + space.link(v, site) - saved, site, a, b, true);
    }
  }

  /**
   * Tries the two cheapest links from this site to the hosts, the nearest present clusters. A link
   * to a host of degree below 2 counts half, since that host needs another link anyway.
   */
  private void tryEar(int site, int count) {
    long least = Long.MAX_VALUE;
    long second = Long.MAX_VALUE;
    int a = 0;
    int b = 0;
    for (int i = 0; i < count; i++) {
      long weight = space.link(mesh.sites()[hosts[i]], site) >> (mesh.degree(hosts[i]) < 2 ? 1 : 0);
      if (weight < least) {
        second = least;
        b = a;
        least = weight;
        a = hosts[i];
      } else if (weight < second) {
        second = weight;
        b = hosts[i];
      }
    }
    consider(least + second, site, a, b, false);
  }

  private void consider(long links, int site, int a, int b, boolean subdivision) {
    if (links + space.opening(site) < bestWeight) {
      bestWeight = links + space.opening(site);
      bestSite = site;
      bestA = a;
      bestB = b;
      subdivides = subdivision;
    }
  }
}
