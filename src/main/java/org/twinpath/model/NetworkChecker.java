package org.twinpath.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Says whether a network solves a problem. It works from the instance as given and shares no code
 * with the algorithms whose answers it checks.
 */
public final class NetworkChecker {
  private final Instance instance;
  private final Network network;
  private final List<String> faults = new ArrayList<>();

  private NetworkChecker(Instance instance, Network network) {
    this.instance = instance;
    this.network = network;
  }

  /**
   * What a check found.
   *
   * @param cost recomputed from the instance; infinite if a link does not exist
   * @param faults each reason why the network is invalid, in the user's ids
   * @param criticalSites the sites whose loss splits the network, a fault or not
   * @param criticalLinks the links whose loss splits the network
   */
  public record Verdict(
      double cost, List<String> faults, List<Integer> criticalSites, List<Link> criticalLinks) {

    public boolean valid() {
      return faults.isEmpty();
    }
  }

  public static Verdict check(Problem problem, Network network) {
    Network priced = Network.of(problem.instance(), network.sites(), network.links());
    NetworkChecker checker = new NetworkChecker(problem.instance(), priced);
    checker.checkChoice();
    checker.checkLinks();
    checker.checkRequirements();
    WeakPoints weak = new WeakPoints(problem.siteCount(), priced);
    checker.checkSurvival(problem, weak);
    return new Verdict(priced.cost(), List.copyOf(checker.faults), weak.sites(), weak.links());
  }

  private void checkChoice() {
    int[] chosen = new int[instance.clusterCount()];
    network.sites().forEach(site -> chosen[instance.clusterOf(site)]++);
    for (int cluster = 0; cluster < chosen.length; cluster++) {
      if (chosen[cluster] != 1) {
        faults.add(
            "Cluster \""
                + instance.clusterId(cluster)
                + "\" has "
                + chosen[cluster]
                + " chosen sites and needs exactly one.");
      }
    }
  }

  private void checkLinks() {
    for (Link link : network.links()) {
      if (instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK) {
        faults.add("The instance has no link " + name(link) + ".");
      }
    }
  }

  private void checkRequirements() {
    Requirements requirements = instance.requirements();
    Set<Integer> sites = new HashSet<>(network.sites());
    Set<Link> links = new HashSet<>(network.links());
    requirements.requiredSites().stream()
        .filter(site -> !sites.contains(site))
        .forEach(site -> faults.add("The required site " + name(site) + " is missing."));
    requirements.forbiddenSites().stream()
        .filter(sites::contains)
        .forEach(site -> faults.add("The forbidden site " + name(site) + " is used."));
    requirements.requiredLinks().stream()
        .filter(link -> !links.contains(link))
        .forEach(link -> faults.add("The required link " + name(link) + " is missing."));
    requirements.forbiddenLinks().stream()
        .filter(links::contains)
        .forEach(link -> faults.add("The forbidden link " + name(link) + " is used."));
  }

  private void checkSurvival(Problem problem, WeakPoints weak) {
    List<Integer> parts = weak.firstSiteOfEachPart();
    for (int part = 1; part < parts.size(); part++) {
      faults.add("No route joins " + name(parts.get(0)) + " and " + name(parts.get(part)) + ".");
    }
    weak.links().forEach(link -> faults.add("Losing the link " + name(link) + " splits it."));
    if (problem.survivability() == Survivability.SITE) {
      weak.sites().forEach(site -> faults.add("Losing the site " + name(site) + " splits it."));
    }
    if (problem.topology() == Topology.RING) {
      for (int site : network.sites()) {
        if (weak.degree(site) != 2) {
          faults.add(
              "Site " + name(site) + " has " + weak.degree(site) + " links; in a ring it has 2.");
        }
      }
    }
  }

  private String name(int site) {
    return '"' + instance.site(site).id() + '"';
  }

  private String name(Link link) {
    return name(link.from()) + " – " + name(link.to());
  }
}
