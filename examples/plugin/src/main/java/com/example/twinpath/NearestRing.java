package com.example.twinpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/** Builds rings by always going on to the nearest site of a cluster that is not yet visited. */
public final class NearestRing implements Heuristic {
  /** A count, not a time, so that a seed repeats. */
  private static final int STARTS = 20;

  @Override
  public String name() {
    return "nearest-ring";
  }

  /** The problem hides what is forbidden, but required links would be ours to honour. */
  @Override
  public boolean supports(Problem problem) {
    return problem.requiredLinks().isEmpty();
  }

  @Override
  public void run(Search search) {
    Problem problem = search.problem();
    for (int i = 0; i < STARTS && !search.stopped(); i++) {
      ringFrom(search.random().nextInt(problem.siteCount()), problem).ifPresent(search::offer);
    }
  }

  /** Absent if the walk gets stuck, as it may where links are few. */
  private static Optional<Network> ringFrom(int start, Problem problem) {
    boolean[] visited = new boolean[problem.clusterCount()];
    List<Link> links = new ArrayList<>();
    int site = start;
    while (links.size() < visited.length) {
      visited[problem.clusterOf(site)] = true;
      int next = links.size() == visited.length - 1 ? start : nearest(site, visited, problem);
      if (next < 0 || problem.cost(site, next) == LinkCosts.NO_LINK) {
        return Optional.empty();
      }
      links.add(new Link(site, next));
      site = next;
    }
    return Optional.of(Network.of(problem.instance(), links));
  }

  private static int nearest(int site, boolean[] visited, Problem problem) {
    int nearest = -1;
    double least = LinkCosts.NO_LINK;
    for (int other = 0; other < problem.siteCount(); other++) {
      if (!visited[problem.clusterOf(other)]) {
        double cost = problem.cost(site, other) + problem.openingCost(other);
        if (cost < least) {
          least = cost;
          nearest = other;
        }
      }
    }
    return nearest;
  }
}
