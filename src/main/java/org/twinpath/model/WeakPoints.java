package org.twinpath.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The parts, cut vertices and bridges of a network, by the low points of one depth-first search
 * (Hopcroft and Tarjan, 1973). JGraphT's inspector recurses, and overflows the stack on a ring of a
 * few thousand sites.
 */
final class WeakPoints {
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private final int[] order;
  private final int[] low;
  private final int[] nextNeighbour;
  private final List<Integer> roots = new ArrayList<>();
  private final Set<Integer> sites = new TreeSet<>();
  private final Set<Link> links = new TreeSet<>();
  private int visited;

  WeakPoints(int siteCount, Network network) {
    for (int site = 0; site < siteCount; site++) {
      neighbours.add(new ArrayList<>(0));
    }
    for (Link link : network.links()) {
      neighbours.get(link.from()).add(link.to());
      neighbours.get(link.to()).add(link.from());
    }
    order = new int[siteCount];
    low = new int[siteCount];
    nextNeighbour = new int[siteCount];
    for (int site : network.sites()) {
      if (order[site] == 0) {
        roots.add(site);
        search(site);
      }
    }
  }

  private void search(int root) {
    Deque<int[]> path = new ArrayDeque<>();
    path.push(enter(root, -1));
    int rootChildren = 0;
    while (!path.isEmpty()) {
      int site = path.element()[0];
      int parent = path.element()[1];
      if (nextNeighbour[site] < degree(site)) {
        int other = neighbours.get(site).get(nextNeighbour[site]++);
        if (order[other] == 0) {
          path.push(enter(other, site));
        } else if (other != parent) {
          low[site] = Math.min(low[site], order[other]);
        }
        continue;
      }
      path.pop();
      if (parent >= 0) {
        low[parent] = Math.min(low[parent], low[site]);
        if (low[site] > order[parent]) {
          links.add(new Link(parent, site));
        }
        if (parent == root ? ++rootChildren > 1 : low[site] >= order[parent]) {
          sites.add(parent);
        }
      }
    }
  }

  private int[] enter(int site, int parent) {
    order[site] = ++visited;
    low[site] = visited;
    return new int[] {site, parent};
  }

  int degree(int site) {
    return neighbours.get(site).size();
  }

  List<Integer> firstSiteOfEachPart() {
    return roots;
  }

  List<Integer> sites() {
    return List.copyOf(sites);
  }

  List<Link> links() {
    return List.copyOf(links);
  }
}
