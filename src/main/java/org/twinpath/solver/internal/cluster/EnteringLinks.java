package org.twinpath.solver.internal.cluster;

import java.util.HashSet;
import java.util.Set;
import org.twinpath.model.Link;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * Keeps each site's two links of most negative reduced cost. The most negative of all would crowd
 * around the few sites whose duals are furthest off.
 */
final class EnteringLinks {
  private final double[] reducedCosts;
  private final int[] ends;

  EnteringLinks(int siteCount) {
    reducedCosts = new double[2 * siteCount];
    ends = new int[2 * siteCount];
  }

  void offer(int u, int v, double reducedCost) {
    keep(u, v, reducedCost);
    keep(v, u, reducedCost);
  }

  private void keep(int site, int other, double reducedCost) {
    int worse = 2 * site + (reducedCosts[2 * site + 1] > reducedCosts[2 * site] ? 1 : 0);
    if (reducedCost < reducedCosts[worse]) {
      reducedCosts[worse] = reducedCost;
      ends[worse] = other;
    }
  }

  LinkList list() {
    LinkList links = new LinkList();
    Set<Link> seen = new HashSet<>();
    for (int slot = 0; slot < ends.length; slot++) {
      if (reducedCosts[slot] < 0 && seen.add(new Link(slot / 2, ends[slot]))) {
        links.add(slot / 2, ends[slot]);
      }
    }
    return links;
  }
}
