package org.twinpath.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Combines two layouts, as the partition crossover of Whitley, Hains and Howe (2009) does tours.
 * Without the links that they share they fall into regions, and the better layout takes over each
 * region that is cheaper in the other, alone or with a second one, if it then survives failures.
 */
final class PartitionCrossover {
  private final Mesh child;
  private final Mesh donor;
  private final Blocks blocks;
  private final ClusterSet seen;

  PartitionCrossover(SearchSpace space, boolean sitesFail) {
    child = new Mesh(space);
    donor = new Mesh(space);
    blocks = new Blocks(child, sitesFail);
    seen = new ClusterSet(child.size());
  }

  /** A layout at least as good as both. */
  Layout combine(Layout a, Layout b) {
    Layout better = a.or(b);
    child.load(better);
    donor.load(b.isBetterThan(a) ? a : b);
    List<int[]> regions = regions();
    for (int[] region : regions) {
      long before = child.cost();
      adopt(region);
      if (child.cost() < before && (blocks.survives() || adoptPartner(regions, before))) {
        child.commit();
      } else {
        child.undoTo(0);
      }
    }
    return better.or(child.layout());
  }

  /** Two regions that each split a ring may keep it whole together, as in a double bridge. */
  private boolean adoptPartner(List<int[]> regions, long before) {
    int mark = child.mark();
    for (int[] partner : regions) {
      adopt(partner);
      if (child.cost() < before && blocks.survives()) {
        return true;
      }
      child.undoTo(mark);
    }
    return false;
  }

  private void adopt(int[] region) {
    for (int cluster : region) {
      child.move(cluster, donor.sites()[cluster]);
      for (int i = child.degree(cluster) - 1; i >= 0; i--) {
        if (!donor.has(cluster, child.neighbour(cluster, i))) {
          child.remove(cluster, child.neighbour(cluster, i));
        }
      }
      for (int i = 0; i < donor.degree(cluster); i++) {
        if (!child.has(cluster, donor.neighbour(cluster, i))) {
          child.add(cluster, donor.neighbour(cluster, i));
        }
      }
    }
  }

  private List<int[]> regions() {
    List<int[]> regions = new ArrayList<>();
    seen.clear();
    for (int seed = 0; seed < child.size(); seed++) {
      int from = seen.size();
      seen.add(seed);
      for (int done = from; done < seen.size(); done++) {
        spread(seen.get(done), child, donor);
        spread(seen.get(done), donor, child);
      }
      if (seen.size() > from + 1) {
        regions.add(IntStream.range(from, seen.size()).map(seen::get).toArray());
      }
    }
    return regions;
  }

  /** Follows the links of {@code one} that {@code other} lacks or has between other sites. */
  private void spread(int cluster, Mesh one, Mesh other) {
    for (int i = 0; i < one.degree(cluster); i++) {
      int next = one.neighbour(cluster, i);
      if (!other.has(cluster, next) || differs(cluster) || differs(next)) {
        seen.add(next);
      }
    }
  }

  private boolean differs(int cluster) {
    return child.sites()[cluster] != donor.sites()[cluster];
  }
}
