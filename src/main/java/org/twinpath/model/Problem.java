package org.twinpath.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * An instance together with the kind of network wanted, as algorithms see it: whatever the
 * requirements rule out is hidden. A site is <em>usable</em> unless it is forbidden or another site
 * of its cluster is required, and links exist between usable sites only. What remains for an
 * algorithm to honour is {@link #requiredLinks()}.
 */
public final class Problem {
  private final Instance instance;
  private final Survivability survivability;
  private final Topology topology;
  private final boolean[] usable;
  private final boolean[] touchesForbiddenLink;
  private final int[][] usableSites;

  public Problem(Instance instance) {
    this(instance, Survivability.SITE, Topology.ANY);
  }

  public Problem(Instance instance, Survivability survivability, Topology topology) {
    this.instance = instance;
    this.survivability = survivability;
    this.topology = topology;
    Requirements requirements = instance.requirements();
    usable = new boolean[instance.siteCount()];
    Arrays.fill(usable, true);
    requirements.forbiddenSites().forEach(site -> usable[site] = false);
    Set<Integer> required = new HashSet<>(requirements.requiredSites());
    for (Link link : requirements.requiredLinks()) {
      required.add(link.from());
      required.add(link.to());
    }
    for (int site : required) {
      for (int rival : instance.sitesOf(instance.clusterOf(site))) {
        usable[rival] &= rival == site;
      }
    }
    touchesForbiddenLink = new boolean[usable.length];
    for (Link link : requirements.forbiddenLinks()) {
      touchesForbiddenLink[link.from()] = true;
      touchesForbiddenLink[link.to()] = true;
    }
    usableSites = new int[instance.clusterCount()][];
    Arrays.setAll(
        usableSites,
        cluster -> Arrays.stream(instance.sitesOf(cluster)).filter(site -> usable[site]).toArray());
  }

  public Instance instance() {
    return instance;
  }

  public Survivability survivability() {
    return survivability;
  }

  public Topology topology() {
    return topology;
  }

  /** Whether every valid network stays connected without any one site, as all rings do. */
  public boolean survivesSiteLoss() {
    return survivability == Survivability.SITE || topology == Topology.RING;
  }

  public int siteCount() {
    return usable.length;
  }

  public int clusterCount() {
    return usableSites.length;
  }

  public int clusterOf(int site) {
    return instance.clusterOf(site);
  }

  public boolean isUsable(int site) {
    return usable[site];
  }

  /**
   * The usable sites of a cluster in rising order, as a new array. Empty if requirements collide.
   */
  public int[] sitesOf(int cluster) {
    return usableSites[cluster].clone();
  }

  public double openingCost(int site) {
    return instance.site(site).openingCost();
  }

  public Set<Link> requiredLinks() {
    return instance.requirements().requiredLinks();
  }

  /** The cost of a link that a network may use, else {@link LinkCosts#NO_LINK}. */
  public double cost(int u, int v) {
    return allows(u, v) ? instance.cost(u, v) : LinkCosts.NO_LINK;
  }

  /** Visits the links of {@code site} that a network may use. */
  public void forEachLink(int site, LinkCosts.Visitor visitor) {
    instance.forEachLink(
        site,
        (other, cost) -> {
          if (allows(site, other)) {
            visitor.visit(other, cost);
          }
        });
  }

  private boolean allows(int u, int v) {
    return usable[u]
        && usable[v]
        && !(touchesForbiddenLink[u]
            && touchesForbiddenLink[v]
            && instance.requirements().forbiddenLinks().contains(new Link(u, v)));
  }
}
