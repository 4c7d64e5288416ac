package org.twinpath.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The links that exist and cost nothing. They stay in every design that reaches them. */
public final class ExistingLinks {
  private ExistingLinks() {}

  /** Whether a link exists and costs nothing. */
  public static boolean isFree(Instance instance, Link link) {
    return instance.cost(link.from(), link.to()) == 0 && instance.detailsOf(link).existing();
  }

  private static Stream<Link> usable(Problem problem) {
    return problem.instance().details().links().entrySet().stream()
        .filter(link -> link.getValue().existing())
        .map(Map.Entry::getKey)
        .filter(link -> problem.cost(link.from(), link.to()) == 0);
  }

  /** Whether an instance has links, and none that could still be built. */
  public static boolean areAll(Instance instance) {
    long free =
        instance.details().links().entrySet().stream()
            .filter(link -> link.getValue().existing() && isFree(instance, link.getKey()))
            .count();
    return free > 0 && free == instance.linkCount();
  }

  /**
   * The required links, and the free ones between sites that every network has. A further link
   * breaks no duty.
   */
  static Set<Link> withRequired(Problem problem) {
    Set<Link> links = new TreeSet<>(problem.instance().requirements().requiredLinks());
    usable(problem)
        .filter(link -> isCertain(problem, link.from()) && isCertain(problem, link.to()))
        .forEach(links::add);
    return Collections.unmodifiableSet(links);
  }

  private static boolean isCertain(Problem problem, int site) {
    int cluster = problem.clusterOf(site);
    return !problem.need(cluster).isOptional()
        && problem.sitesOf(cluster).length == 1
        && problem.drops().of(site).isEmpty();
  }

  /**
   * A valid network with the free links that lead on from it, as far as they open no site that
   * costs anything.
   */
  public static Network addTo(Problem problem, Network network) {
    List<Link> free = problem.topology() == Topology.RING ? List.of() : usable(problem).toList();
    if (free.isEmpty()) {
      return network;
    }
    Map<Integer, List<Integer>> around = Links.neighbours(free);
    Set<Link> links = new TreeSet<>(network.links());
    Set<Integer> sites = new HashSet<>(network.sites());
    Set<Integer> clusters =
        sites.stream().map(problem::clusterOf).collect(Collectors.toCollection(HashSet::new));
    for (Deque<Integer> open = new ArrayDeque<>(network.sites()); !open.isEmpty(); ) {
      int site = open.remove();
      for (int other : around.getOrDefault(site, List.of())) {
        if (problem.openingCost(other) == 0 && clusters.add(problem.clusterOf(other))) {
          sites.add(other);
          open.add(other);
        }
        if (sites.contains(other)) {
          links.add(new Link(site, other));
        }
      }
    }
    if (links.size() == network.links().size()) {
      return network;
    }
    Network whole = Network.of(problem.instance(), sites, links);
    // A further site can change what best effort asks of a choice of sites.
    return NetworkChecker.check(problem, whole).valid() ? whole : network;
  }
}
