package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Links;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * The nearest-neighbour tour of the protected clusters, for problems in which nearly all pairs have
 * a link. There the cheapest links need not hold a ring, and this one adds what they lack. A step
 * looks at all remaining sites only when the nearest are taken.
 */
final class FirstRing {
  private static final int NEAREST = 8;

  private final Problem problem;
  private final int[][] nearest;
  private final Map<Integer, List<Integer>> required;

  /** The sites of the clusters still to visit. */
  private final Set<Integer> open = new LinkedHashSet<>();

  private FirstRing(Problem problem, StopSignal stop) {
    this.problem = problem;
    List<Integer> clusters = problem.clustersWith(Need.PROTECTED);
    nearest = CheapestLinks.of(CandidateLinks.restricted(problem, clusters), NEAREST, stop);
    for (int cluster : clusters) {
      for (int site : problem.sitesOf(cluster)) {
        open.add(site);
      }
    }
    required = Links.neighbours(problem.requiredLinks());
  }

  /** A valid ring, or nothing. Some cluster must be protected. */
  static Optional<Network> of(Problem problem, StopSignal stop) {
    return new FirstRing(problem, stop)
        .walk(stop)
        .filter(ring -> NetworkChecker.check(problem, ring).valid());
  }

  private Optional<Network> walk(StopSignal stop) {
    int first = open.stream().filter(this::isEntry).findFirst().orElse(open.iterator().next());
    List<Link> links = new ArrayList<>();
    for (int at = first; at != NONE && !stop.stopped(); ) {
      for (int sibling : problem.sitesOf(problem.clusterOf(at))) {
        open.remove(sibling);
      }
      if (open.isEmpty()) {
        links.add(new Link(at, first));
        return links.size() < 3
            ? Optional.empty()
            : Optional.of(Network.of(problem.instance(), links));
      }
      int next = after(at);
      links.add(new Link(at, next));
      at = next;
    }
    return Optional.empty();
  }

  private int after(int site) {
    for (int other : required.getOrDefault(site, List.of())) {
      if (open.contains(other)) {
        return other;
      }
    }
    for (int other : nearest[site]) {
      if (open.contains(other) && isEntry(other)) {
        return other;
      }
    }
    int best = NONE;
    double least = LinkCosts.NO_LINK;
    for (int other : open) {
      double cost = problem.cost(site, other);
      if (cost < least && isEntry(other)) {
        best = other;
        least = cost;
      }
    }
    return best;
  }

  /** Whether the required links leave room for another at a site. */
  private boolean isEntry(int site) {
    return required.getOrDefault(site, List.of()).size() < 2;
  }
}
