package org.twinpath.certificate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;

/**
 * Confirms that a certificate states a given problem. Sites are matched by name, so their order
 * does not matter. A difference ends in a {@link Checker.Refusal}.
 */
final class Comparison {
  private final Problem problem;
  private final Instance instance;

  /**
   * The sites that the certificate has not named yet. Only ids that were cut short share a name.
   */
  private final Map<String, Deque<Integer>> unmatched = new HashMap<>();

  /** By the certificate's number of a site, the instance's. */
  private final int[] sites;

  private int named;

  Comparison(Problem problem) {
    this.problem = problem;
    instance = problem.instance();
    sites = new int[instance.siteCount()];
    for (int site = 0; site < sites.length; site++) {
      unmatched
          .computeIfAbsent(Naming.of(instance.site(site)), name -> new ArrayDeque<>(1))
          .add(site);
    }
  }

  void nextSite(String name) {
    Deque<Integer> candidates = unmatched.get(name);
    if (candidates == null || candidates.isEmpty()) {
      throw differs("it has a further site, " + name.substring(0, Math.min(80, name.length())));
    }
    sites[named++] = candidates.remove();
  }

  /** After all sites were named. Returns the certificate's network as one of the instance. */
  Optional<Network> confirm(Checker subject) {
    if (!problem.features().isEmpty()) {
      throw differs("it protects every cluster against every failure, and this problem does not");
    }
    if (!subject.kind.equals(Naming.kindOf(problem))) {
      throw differs(
          "it is for %s, not %s".formatted(options(subject.kind), options(Naming.kindOf(problem))));
    }
    if (named < sites.length) {
      throw differs("it has %s sites, not %s".formatted(named, sites.length));
    }
    CostUnit unit = new CostUnit(subject.unit);
    confirmSites(subject, unit);
    confirmLinks(subject, unit);
    if (!requirements(subject).equals(instance.requirements())) {
      throw differs("it requires or forbids other sites or links");
    }
    Network network =
        Network.of(
            instance, subject.network.stream().mapToObj(link -> link(subject, link)).toList());
    if (subject.claim.equals("optimal") && !isWhole(network, unit)) {
      throw differs("it calls a network optimal whose costs it has rounded");
    }
    return Optional.of(network).filter(given -> !given.links().isEmpty());
  }

  private static String options(String kind) {
    return kind.equals("ring") ? "topology=ring" : "survivability=" + kind + " and topology=any";
  }

  private void confirmSites(Checker subject, CostUnit unit) {
    Map<Integer, Integer> ours = new HashMap<>();
    Map<Integer, Integer> theirs = new HashMap<>();
    for (int stated = 0; stated < sites.length; stated++) {
      int own = instance.clusterOf(sites[stated]);
      int other = subject.clusterOf[stated];
      if (ours.computeIfAbsent(other, first -> own) != own
          || theirs.computeIfAbsent(own, first -> other) != other) {
        throw differs("it puts the site " + id(sites[stated]) + " in another cluster");
      }
      if (subject.opening[stated] != unit.roundDown(problem.openingCost(sites[stated]))) {
        throw differs("it has another cost for the site " + id(sites[stated]));
      }
    }
    if (subject.members.length != instance.clusterCount()) {
      throw differs("it has a cluster without a site");
    }
  }

  private void confirmLinks(Checker subject, CostUnit unit) {
    for (int stated = 0; stated < subject.cost.length; stated++) {
      Link link = link(subject, stated);
      double cost = instance.cost(link.from(), link.to());
      if (cost == LinkCosts.NO_LINK || subject.cost[stated] != unit.roundDown(cost)) {
        String fault =
            cost == LinkCosts.NO_LINK
                ? "it has a further link, "
                : "it has another cost for the link ";
        throw differs(fault + id(link.from()) + " – " + id(link.to()));
      }
    }
    if (subject.cost.length != instance.linkCount()) {
      throw differs("it has %s links, not %s".formatted(subject.cost.length, instance.linkCount()));
    }
  }

  private Requirements requirements(Checker subject) {
    Set<Integer> requiredSites = new HashSet<>();
    Set<Integer> forbiddenSites = new HashSet<>();
    Set<Link> requiredLinks = new HashSet<>();
    Set<Link> forbiddenLinks = new HashSet<>();
    for (Checker.Requirement each : subject.requirements) {
      if (each.u() == each.v()) {
        (each.required() ? requiredSites : forbiddenSites).add(sites[each.u()]);
      } else {
        (each.required() ? requiredLinks : forbiddenLinks)
            .add(new Link(sites[each.u()], sites[each.v()]));
      }
    }
    return new Requirements(requiredSites, forbiddenSites, requiredLinks, forbiddenLinks);
  }

  private boolean isWhole(Network network, CostUnit unit) {
    return network.sites().stream().allMatch(site -> unit.divides(problem.openingCost(site)))
        && network.links().stream()
            .allMatch(link -> unit.divides(instance.cost(link.from(), link.to())));
  }

  private Link link(Checker subject, int stated) {
    return new Link(sites[subject.from[stated]], sites[subject.to[stated]]);
  }

  private String id(int site) {
    return '"' + instance.site(site).id() + '"';
  }

  private static Checker.Refusal differs(String how) {
    return new Checker.Refusal("The certificate is about another problem: " + how + ".");
  }
}
