package org.twinpath.heuristic.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/** Translates a problem into a {@link SearchSpace}, and networks to and from its states. */
public final class Encoding {
  /** The cheapest links of each site that suggest neighbours for its cluster. */
  private static final int LINKS_PER_SITE = 10;

  private final Problem problem;
  private final int[] original;
  private final int[] encoded;
  private final double scale;
  private final SearchSpace space;

  private Encoding(Problem problem, StopSignal stop) {
    this.problem = problem;
    int[] first = new int[problem.clusterCount() + 1];
    original = new int[problem.siteCount()];
    encoded = new int[problem.siteCount()];
    double costliestOpening = 0;
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int next = first[cluster];
      for (int site : problem.sitesOf(cluster)) {
        costliestOpening = Math.max(costliestOpening, problem.openingCost(site));
        encoded[site] = next;
        original[next++] = site;
      }
      first[cluster + 1] = next;
    }
    double costliest = costliestLink(stop) + costliestOpening;
    scale = scaleFor(costliest);
    long[] opening = new long[first[problem.clusterCount()]];
    for (int site = 0; site < opening.length; site++) {
      opening[site] = whole(problem.openingCost(original[site]));
    }
    space = new SearchSpace(first, opening, required(), this::weight, whole(costliest) + 1);
  }

  /** Empty if the requirements plainly allow no network, or after a stop. */
  public static Optional<Encoding> of(Problem problem, StopSignal stop) {
    if (!isPossible(problem)) {
      return Optional.empty();
    }
    Encoding encoding = new Encoding(problem, stop);
    return stop.stopped() ? Optional.empty() : Optional.of(encoding);
  }

  /** Whether the requirements leave every needed cluster a site, and every required link. */
  public static boolean isPossible(Problem problem) {
    return problem.clustersWith(Need.CONNECTED).stream()
            .allMatch(cluster -> problem.sitesOf(cluster).length > 0)
        && problem.instance().requirements().requiredSites().stream().allMatch(problem::isUsable)
        && problem.requiredLinks().stream()
            .allMatch(link -> problem.cost(link.from(), link.to()) != LinkCosts.NO_LINK);
  }

  public SearchSpace space() {
    return space;
  }

  /** The problem's index of a site of the space. */
  public int original(int site) {
    return original[site];
  }

  /** Neighbour lists, without a look at every pair where there are coordinates. */
  public Neighbours neighbours(StopSignal stop) {
    Neighbours neighbours = new Neighbours(space.clusterCount());
    int[][] cheapest = CheapestLinks.of(problem, LINKS_PER_SITE, stop);
    for (int u = 0; u < space.siteCount(); u++) {
      int cluster = space.clusterOf(u);
      for (int other : cheapest[original[u]]) {
        long weight = space.link(u, encoded[other]);
        neighbours.offer(cluster, problem.clusterOf(other), weight);
        neighbours.offer(problem.clusterOf(other), cluster, weight);
      }
      for (int other : space.required(cluster)) {
        neighbours.offer(cluster, other, space.link(u, space.first(other)));
      }
    }
    return neighbours.trim();
  }

  public SearchState encode(Network network) {
    int[] sites = new int[space.clusterCount()];
    for (int site : network.sites()) {
      sites[problem.clusterOf(site)] = encoded[site];
    }
    int[] ends = new int[2 * network.links().size()];
    int size = 0;
    for (Link link : network.links()) {
      ends[size++] = problem.clusterOf(link.from());
      ends[size++] = problem.clusterOf(link.to());
    }
    return new SearchState(space, sites, ends);
  }

  public Network decode(SearchState state) {
    List<Link> links = new ArrayList<>();
    for (int link = 0; link < state.linkCount(); link++) {
      links.add(
          new Link(original[state.site(state.from(link))], original[state.site(state.to(link))]));
    }
    return Network.of(problem.instance(), links);
  }

  private long weight(int u, int v) {
    double cost = problem.cost(original[u], original[v]);
    return cost == LinkCosts.NO_LINK ? SearchSpace.NO_LINK : whole(cost);
  }

  private long whole(double cost) {
    return (long) (cost * scale + 0.5);
  }

  /**
   * The factor that turns costs into whole weights. It is a power of two, so that whole costs stay
   * exact, and the largest at which no sum overflows: a state has a few links per cluster, and no
   * weight exceeds the reward for a required link in size.
   */
  private double scaleFor(double costliest) {
    double links = 4.0 * problem.clusterCount() + problem.requiredLinks().size();
    double room = Long.MAX_VALUE / (links * 4 * SearchSpace.REWARD_FACTOR);
    return costliest == 0 ? 1 : Math.scalb(1.0, Math.min(1000, Math.getExponent(room / costliest)));
  }

  private double costliestLink(StopSignal stop) {
    LinkCosts costs = problem.instance().costs();
    if (costs instanceof DistanceCosts distances) {
      return distances.costOfOffset(
          extent(distances, 0), extent(distances, 1), extent(distances, 2));
    }
    double[] costliest = {0};
    LinkCosts.Visitor raise =
        (other, cost) -> costliest[0] = cost > costliest[0] ? cost : costliest[0];
    for (int site = 0; site < problem.siteCount() && !stop.stopped(); site++) {
      costs.forEachLink(site, raise);
    }
    return costliest[0];
  }

  private static double extent(DistanceCosts distances, int axis) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int site = 0; site < distances.siteCount(); site++) {
      least = Math.min(least, distances.embedded(site, axis));
      most = Math.max(most, distances.embedded(site, axis));
    }
    return most - least;
  }

  private int[][] required() {
    int[][] partners = new int[problem.clusterCount()][0];
    for (Link link : problem.requiredLinks()) {
      SearchSpace.require(partners, problem.clusterOf(link.from()), problem.clusterOf(link.to()));
    }
    return partners;
  }
}
