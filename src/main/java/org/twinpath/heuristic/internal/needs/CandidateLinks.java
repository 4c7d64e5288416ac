package org.twinpath.heuristic.internal.needs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.heuristic.Search;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Shortlist;
import org.twinpath.model.StopSignal;

/**
 * The links to search on. A list of links is taken whole. Of a table or of coordinates it takes a
 * number linear in the sites: the cheapest at each site, and the cheapest within ever thinner
 * samples of the needed sites, which bridge the gaps between towns.
 */
final class CandidateLinks {
  /** Up to here all pairs are hardly more than the nearest ones. */
  private static final int FEW_SITES = 32;

  private static final int NEAREST = 10;
  private static final int NEAREST_IN_SAMPLE = 6;

  /** Under limits on routes, a far site may need straight links to its sources. */
  private static final int NEAREST_SOURCES = 2;

  /** Each sample keeps one in so many clusters of the last. */
  private static final int THINNING = 4;

  /** Two clusters with more pairs of sites than this keep only their cheapest links. */
  private static final int MOST_RIVAL_LINKS = 64;

  private CandidateLinks() {}

  /** Whether {@link #of} leaves no link out. */
  static boolean areAll(Problem problem) {
    return problem.instance().costs() instanceof ListedCosts || problem.siteCount() <= FEW_SITES;
  }

  /** Distinct links, among them those required, those of {@code known} and the relaxation's. */
  static Collection<Link> of(Search search, List<Network> known) {
    Problem problem = search.problem();
    if (areAll(problem)) {
      List<Link> all = new ArrayList<>();
      Links.forEach(problem.siteCount(), problem::forEachLink, (link, cost) -> all.add(link));
      return all;
    }
    Set<Link> links = new LinkedHashSet<>(problem.requiredLinks());
    known.forEach(network -> links.addAll(network.links()));
    search.relaxation().ifPresent(point -> addSupport(point, links));
    addCheapest(problem, NEAREST, links, search);
    if (problem.features().contains(Feature.ROUTE_LIMITS)) {
      addNearestSources(problem, links);
    }
    List<Integer> sample = problem.clustersWith(Need.CONNECTED);
    while (sample.size() > 1 && !search.stopped()) {
      int count = sample.size() <= FEW_SITES ? FEW_SITES : NEAREST_IN_SAMPLE;
      addCheapest(restricted(problem, sample), count, links, search);
      List<Integer> last = sample;
      sample =
          IntStream.range(0, last.size())
              .filter(i -> i % THINNING == 0)
              .mapToObj(last::get)
              .toList();
    }
    addRivals(problem, links);
    return links;
  }

  /**
   * Links that have the cut vertices and bridges of the whole graph of clusters. With one site per
   * cluster they hold a network if any links do, though a costly one.
   */
  static List<Link> lastResort(Problem problem) {
    ClusterGraph clusters = new ClusterGraph(problem, problem::isUsable);
    return clusters.certificate().stream()
        .sorted()
        .flatMap(pair -> clusters.linksBetween(pair.from(), pair.to(), NEAREST).stream())
        .toList();
  }

  /** Where two small clusters have a link, any site of the one may need it to any of the other. */
  private static void addRivals(Problem problem, Set<Link> links) {
    Set<Link> pairs = new LinkedHashSet<>();
    links.forEach(
        link -> pairs.add(new Link(problem.clusterOf(link.from()), problem.clusterOf(link.to()))));
    for (Link pair : pairs) {
      int[] some = problem.sitesOf(pair.from());
      int[] others = problem.sitesOf(pair.to());
      for (int i = 0;
          i < some.length && some.length * (long) others.length <= MOST_RIVAL_LINKS;
          i++) {
        for (int other : others) {
          links.add(new Link(some[i], other));
        }
      }
    }
  }

  private static void addNearestSources(Problem problem, Set<Link> links) {
    int[] sources = problem.sourceSites();
    Shortlist nearest = new Shortlist(NEAREST_SOURCES);
    for (int site = 0; site < problem.siteCount(); site++) {
      for (int source : sources) {
        nearest.visit(source, problem.cost(site, source));
      }
      for (int source : nearest.drain()) {
        links.add(new Link(site, source));
      }
    }
  }

  private static void addSupport(FractionalPoint point, Set<Link> links) {
    for (int link = 0; link < point.linkCount(); link++) {
      links.add(new Link(point.from(link), point.to(link)));
    }
  }

  private static void addCheapest(Problem problem, int count, Set<Link> links, StopSignal stop) {
    int[][] ends = CheapestLinks.of(problem, count, stop);
    for (int site = 0; site < ends.length; site++) {
      for (int other : ends[site]) {
        links.add(new Link(site, other));
      }
    }
  }

  /** The problem with all other clusters forbidden. */
  static Problem restricted(Problem problem, List<Integer> clusters) {
    Set<Integer> kept = new HashSet<>(clusters);
    Set<Integer> forbidden = new HashSet<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (!problem.isUsable(site) || !kept.contains(problem.clusterOf(site))) {
        forbidden.add(site);
      }
    }
    Set<Link> forbiddenLinks = problem.instance().requirements().forbiddenLinks();
    return new Problem(
        problem
            .instance()
            .withRequirements(new Requirements(Set.of(), forbidden, Set.of(), forbiddenLinks)));
  }
}
