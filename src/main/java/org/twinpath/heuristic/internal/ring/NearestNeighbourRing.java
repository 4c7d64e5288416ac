package org.twinpath.heuristic.internal.ring;

import java.util.SplittableRandom;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;

/**
 * Builds a first ring in near-linear time: always on to the nearest cluster not yet visited, at its
 * nearest site. At a dead end it resumes from the latest cluster that has such a neighbour.
 */
public final class NearestNeighbourRing {
  /** When no list offers a way on, the nearest of this many other clusters is next. */
  private static final int SAMPLE = 256;

  private final SearchSpace space;
  private final Neighbours neighbours;
  private final int[] sites;
  private final boolean[] visited;
  private final ClusterSet trail;
  private int firstUnvisited;

  private NearestNeighbourRing(SearchSpace space, Neighbours neighbours) {
    this.space = space;
    this.neighbours = neighbours;
    sites = new int[space.clusterCount()];
    visited = new boolean[sites.length];
    trail = new ClusterSet(sites.length);
  }

  public static SearchState build(
      SearchSpace space, Neighbours neighbours, SplittableRandom random) {
    return new NearestNeighbourRing(space, neighbours).from(random.nextInt(space.siteCount()));
  }

  private SearchState from(int start) {
    int[] order = new int[sites.length];
    int site = start;
    for (int at = 0; at < order.length; at++) {
      site = at == 0 ? start : after(site);
      int cluster = space.clusterOf(site);
      order[at] = cluster;
      sites[cluster] = site;
      visited[cluster] = true;
      trail.add(cluster);
    }
    return Ring.stateOf(space, order, sites);
  }

  private int after(int site) {
    int best = -1;
    for (; !trail.isEmpty(); trail.takeLast()) {
      for (int other : neighbours.of(trail.get(trail.size() - 1))) {
        best = visited[other] ? best : nearer(site, other, best);
      }
      if (best >= 0) {
        return best;
      }
    }
    while (visited[firstUnvisited]) {
      firstUnvisited++;
    }
    int end = Math.min(sites.length, firstUnvisited + SAMPLE);
    for (int other = firstUnvisited; other < end; other++) {
      best = visited[other] ? best : nearer(site, other, best);
    }
    return best;
  }

  /** Of {@code soFar}, if there is one, and the sites of a cluster, the cheapest to go on to. */
  private int nearer(int from, int cluster, int soFar) {
    int best = soFar;
    long least = soFar < 0 ? Long.MAX_VALUE : space.link(from, soFar) + space.opening(soFar);
    for (int site = space.first(cluster); site < space.end(cluster); site++) {
      long weight = space.link(from, site) + space.opening(site);
      if (weight < least) {
        least = weight;
        best = site;
      }
    }
    return best;
  }
}
