package org.twinpath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Sites in clusters, the links that may join them, and the user's requirements. Sites are indexed
 * in the order given, clusters in the order of their first site.
 *
 * <p>Derive one instance from another with the methods {@code with…} and {@link #reordered}, and
 * not with a constructor. They carry every part, so a part that is added later is lost nowhere.
 */
public final class Instance {
  /**
   * A cycle has at least three sites. Only an instance whose clusters are all protected must have
   * so many clusters.
   */
  public static final int MIN_CLUSTERS = 3;

  private final String name;
  private final List<Site> sites;
  private final LinkCosts costs;
  private final Requirements requirements;
  private final Details details;
  private final Terms terms;
  private final Map<String, Integer> indexOfId = new HashMap<>();
  private final int[] clusterOf;
  private final int[][] members;
  private final Need[] needs;

  public Instance(String name, List<Site> sites, LinkCosts costs) {
    this(name, sites, costs, Requirements.NONE);
  }

  /**
   * Creates an instance.
   *
   * @throws InvalidInputException if two sites share an id or there are too few clusters
   */
  public Instance(String name, List<Site> sites, LinkCosts costs, Requirements requirements) {
    this(name, sites, costs, requirements, Details.NONE);
  }

  /** As {@link #Instance(String, List, LinkCosts, Requirements)}, with what else its files say. */
  public Instance(
      String name, List<Site> sites, LinkCosts costs, Requirements requirements, Details details) {
    this(name, sites, costs, requirements, details, Terms.NONE);
  }

  private Instance(
      String name,
      List<Site> sites,
      LinkCosts costs,
      Requirements requirements,
      Details details,
      Terms terms) {
    if (costs.siteCount() != sites.size()) {
      throw new InvalidInputException(
          "There are " + sites.size() + " sites but costs for " + costs.siteCount() + ".");
    }
    this.name = name;
    this.sites = List.copyOf(sites);
    this.costs = costs;
    this.details = details;
    this.terms = terms;
    this.requirements = requirements;
    Map<String, List<Integer>> clusters = new LinkedHashMap<>();
    for (int index = 0; index < sites.size(); index++) {
      Site site = sites.get(index);
      if (indexOfId.put(site.id(), index) != null) {
        throw new InvalidInputException(
            "Two sites have the id \"" + site.id() + "\". Give each site its own id.");
      }
      clusters.computeIfAbsent(site.cluster(), id -> new ArrayList<>()).add(index);
    }
    needs =
        clusters.values().stream()
            .map(
                list -> list.stream().map(i -> sites.get(i).need()).reduce(Need::max).orElseThrow())
            .toArray(Need[]::new);
    if (clusters.size() < MIN_CLUSTERS && isAllProtected()) {
      throw new InvalidInputException(
          "A network that survives a failure needs at least 3 clusters, and this instance has "
              + clusters.size()
              + ". Add sites or split a cluster.");
    }
    members =
        clusters.values().stream()
            .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    clusterOf = new int[sites.size()];
    for (int cluster = 0; cluster < members.length; cluster++) {
      for (int site : members[cluster]) {
        clusterOf[site] = cluster;
      }
    }
  }

  public Instance withRequirements(Requirements newRequirements) {
    return new Instance(name, sites, costs, newRequirements, details, terms);
  }

  /** The instance with other clusters or needs; the sites keep their order. */
  public Instance withSites(List<Site> newSites) {
    return new Instance(name, newSites, costs, requirements, details, terms);
  }

  /**
   * The instance with other links or prices. The details of links that no longer exist are dropped.
   */
  public Instance withCosts(LinkCosts newCosts) {
    Map<Link, LinkDetails> kept = new HashMap<>(details.links());
    kept.keySet().removeIf(link -> newCosts.cost(link.from(), link.to()) == LinkCosts.NO_LINK);
    return new Instance(name, sites, newCosts, requirements, details.withLinks(kept), terms);
  }

  /**
   * The same instance with its sites in another order.
   *
   * @param order the present index of each site, in the new order
   */
  public Instance reordered(List<Integer> order) {
    SiteOrder renumbering = new SiteOrder(order, siteCount());
    return new Instance(
        name,
        order.stream().map(sites::get).toList(),
        renumbering.of(costs),
        renumbering.of(requirements),
        renumbering.of(details),
        terms);
  }

  public Instance withName(String newName) {
    return new Instance(newName, sites, costs, requirements, details, terms);
  }

  public Instance withDetails(Details newDetails) {
    return new Instance(name, sites, costs, requirements, newDetails, terms);
  }

  /** The instance with further sites or links, and all that names those by their indices. */
  public Instance withGraph(
      List<Site> newSites, LinkCosts newCosts, Requirements newRequirements, Details newDetails) {
    return new Instance(name, newSites, newCosts, newRequirements, newDetails, terms);
  }

  public Instance withTerms(Terms newTerms) {
    return new Instance(name, sites, costs, requirements, details, newTerms);
  }

  /** The terms of the whole plan. */
  public Terms terms() {
    return terms;
  }

  /** A site's own value of a term, or else the plan's. */
  public double term(Term term, int site) {
    Terms own = sites.get(site).terms();
    return (own.states(term) ? own : terms).of(term);
  }

  public String name() {
    return name;
  }

  public List<Site> sites() {
    return sites;
  }

  public Site site(int index) {
    return sites.get(index);
  }

  public int siteCount() {
    return clusterOf.length;
  }

  public OptionalInt indexOf(String siteId) {
    Integer index = indexOfId.get(siteId);
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  public int clusterCount() {
    return members.length;
  }

  public int clusterOf(int site) {
    return clusterOf[site];
  }

  public String clusterId(int cluster) {
    return sites.get(members[cluster][0]).cluster();
  }

  /** The highest need among the cluster's sites. */
  public Need need(int cluster) {
    return needs[cluster];
  }

  /** Whether the sites that have a position lie at a longitude and a latitude. */
  public boolean isGeographic() {
    return sites.stream().anyMatch(site -> site.position() != null && site.position().geographic());
  }

  /** Whether any site or link names a shared risk. */
  public boolean hasRisks() {
    return sites.stream().anyMatch(site -> !site.risks().isEmpty())
        || details.links().values().stream().anyMatch(link -> !link.risks().isEmpty());
  }

  public boolean isAllProtected() {
    return Arrays.stream(needs).allMatch(Need::isProtected);
  }

  /** The sites of a cluster in rising order, as a new array. */
  public int[] sitesOf(int cluster) {
    return members[cluster].clone();
  }

  /** The costs as given, which may also price pairs inside a cluster. */
  public LinkCosts costs() {
    return costs;
  }

  public Requirements requirements() {
    return requirements;
  }

  public Details details() {
    return details;
  }

  public LinkDetails detailsOf(Link link) {
    return details.ofLink(link, cost(link.from(), link.to()));
  }

  /** The cost of a link, or {@link LinkCosts#NO_LINK}. No link lies inside a cluster. */
  public double cost(int u, int v) {
    return clusterOf[u] == clusterOf[v] ? LinkCosts.NO_LINK : costs.cost(u, v);
  }

  /** Visits the links from {@code site} to other clusters. */
  public void forEachLink(int site, LinkCosts.Visitor visitor) {
    costs.forEachLink(
        site,
        (other, cost) -> {
          if (clusterOf[other] != clusterOf[site]) {
            visitor.visit(other, cost);
          }
        });
  }

  /** The number of links between clusters. */
  public long linkCount() {
    long[] ends = {0};
    for (int site = 0; site < siteCount(); site++) {
      if (costs instanceof DistanceCosts) {
        ends[0] += siteCount() - members[clusterOf[site]].length;
      } else {
        forEachLink(site, (other, cost) -> ends[0]++);
      }
    }
    return ends[0] / 2;
  }
}
