package org.twinpath.solver.internal.cluster;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.CheapestLinkSearch;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * The sites and links that may still be in a network cheaper than the best one. A site's links are
 * implicit, and take no memory, until reduced-cost fixing has left few enough to list.
 */
public final class Candidates {
  private final Problem problem;
  private final boolean[] alive;

  /** The higher ends of each site's links in rising order; null for all that the problem has. */
  private int[][] ends;

  /** Absent once the links are listed, and where costs are no distances. */
  private @Nullable CheapestLinkSearch search;

  public Candidates(Problem problem) {
    this.problem = problem;
    alive = new boolean[problem.siteCount()];
    for (int site = 0; site < alive.length; site++) {
      alive[site] = problem.isUsable(site);
    }
    ends = new int[alive.length][];
    search =
        problem.instance().costs() instanceof DistanceCosts
            ? CheapestLinks.searchIn(problem)
            : null;
  }

  /** An independent copy. */
  public Candidates(Candidates original) {
    problem = original.problem;
    alive = original.alive.clone();
    ends = original.ends;
    search = original.search;
  }

  public boolean has(int site) {
    return alive[site];
  }

  /** For a link of the problem. */
  public boolean has(int u, int v) {
    int[] listed = ends[Math.min(u, v)];
    return alive[u]
        && alive[v]
        && (listed == null || Arrays.binarySearch(listed, Math.max(u, v)) >= 0);
  }

  /**
   * A search that finds the cheap links of a site without a look at the others, if there is one.
   */
  Optional<CheapestLinkSearch> searchByCost() {
    return Optional.ofNullable(search);
  }

  /** Visits the links from a site to the sites of higher index. */
  public void forEachLinkUp(int site, LinkCosts.Visitor visitor) {
    if (!alive[site]) {
      return;
    }
    if (ends[site] == null) {
      problem.forEachLink(
          site,
          (other, cost) -> {
            if (other > site && alive[other]) {
              visitor.visit(other, cost);
            }
          });
      return;
    }
    for (int other : ends[site]) {
      if (alive[other]) {
        visitor.visit(other, problem.cost(site, other));
      }
    }
  }

  /** Whether a cluster has lost all its sites, or a required link is gone. */
  public boolean areContradictory() {
    return IntStream.range(0, problem.clusterCount())
            .anyMatch(cluster -> Arrays.stream(problem.sitesOf(cluster)).noneMatch(this::has))
        || !problem.requiredLinks().stream().allMatch(link -> mayUse(link.from(), link.to()));
  }

  /** For any two sites. */
  public boolean mayUse(int u, int v) {
    return problem.cost(u, v) != LinkCosts.NO_LINK && has(u, v);
  }

  public int[] sitesOf(int cluster) {
    return Arrays.stream(problem.sitesOf(cluster)).filter(this::has).toArray();
  }

  public void remove(int site) {
    alive[site] = false;
  }

  /** Keeps these links only. */
  public void restrictTo(LinkList links) {
    search = null;
    int[] counts = new int[alive.length];
    for (int link = 0; link < links.size(); link++) {
      counts[Math.min(links.from(link), links.to(link))]++;
    }
    ends = new int[alive.length][];
    Arrays.setAll(ends, site -> new int[counts[site]]);
    for (int link = links.size() - 1; link >= 0; link--) {
      int low = Math.min(links.from(link), links.to(link));
      ends[low][--counts[low]] = Math.max(links.from(link), links.to(link));
    }
    Arrays.stream(ends).forEach(Arrays::sort);
  }

  public int siteCount() {
    int count = 0;
    for (boolean there : alive) {
      count += there ? 1 : 0;
    }
    return count;
  }
}
