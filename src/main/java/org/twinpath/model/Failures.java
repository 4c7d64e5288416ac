package org.twinpath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The failures that a problem asks a network to survive, and those from which it excuses the
 * network. Every link can fail, and so can every site unless the survivability is {@link
 * Survivability#LINK}. Best effort excuses a failure that would part the same sites even with every
 * usable link built.
 */
public final class Failures {
  private final Problem problem;

  Failures(Problem problem) {
    this.problem = problem;
  }

  /** Whether the loss of a site counts. Every ring survives it. */
  boolean includeSites() {
    return switch (problem.survivability()) {
      case SITE -> true;
      case LINK -> problem.topology() == Topology.RING;
    };
  }

  /** Whether a network may suffer the failures that no network could survive. */
  public boolean excuseUnavoidable() {
    return switch (problem.protection()) {
      case STRICT -> false;
      case BEST_EFFORT -> true;
    };
  }

  /** What can fail, in words that follow "the loss of any one". */
  public String words() {
    return includeSites() ? "site or link" : "link";
  }

  /** The failures that count and that part the vertices of a span: first links, then sites. */
  public List<Failure> within(BlockTree.Span span) {
    List<Failure> failures = new ArrayList<>();
    span.bridges().forEach(link -> failures.add(Failure.ofLink(link)));
    if (includeSites()) {
      span.cutVertices().forEach(site -> failures.add(Failure.ofSite(site)));
    }
    return failures;
  }

  /** The failures that part two sites of one of these groups of clusters in a network. */
  List<Failure> parting(List<List<Integer>> groups, Losses losses) {
    Map<Integer, Integer> chosen = new HashMap<>();
    losses.network().sites().forEach(site -> chosen.put(problem.clusterOf(site), site));
    return groups.stream()
        .map(group -> group.stream().map(chosen::get).filter(Objects::nonNull).toList())
        .flatMap(sites -> losses.parting(sites).stream())
        .toList();
  }

  /** Derives {@link Problem#protectedGroups}, which no failure may part. */
  List<List<Integer>> groups() {
    if (excuseUnavoidable()) {
      return groupsAmong(problem::isUsable);
    }
    List<Integer> all = problem.protectedClusters();
    return all.size() < 2 ? List.of() : List.of(all);
  }

  /** The groups of best effort if each cluster that has a choice kept this network's site. */
  List<List<Integer>> groupsOnSitesOf(Network network) {
    Set<Integer> chosen = new HashSet<>(network.sites());
    boolean[] available = new boolean[problem.siteCount()];
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] sites = problem.sitesOf(cluster);
      Arrays.stream(sites).forEach(s -> available[s] = sites.length == 1 || chosen.contains(s));
    }
    return groupsAmong(site -> available[site]);
  }

  private List<List<Integer>> groupsAmong(IntPredicate sites) {
    BlockTree tree = new ClusterGraph(problem, sites).blocks();
    return tree.between(problem.protectedClusters()).gates().entrySet().stream()
        .filter(block -> !tree.isBridge(block.getKey()))
        .map(block -> List.copyOf(block.getValue()))
        .toList();
  }
}
