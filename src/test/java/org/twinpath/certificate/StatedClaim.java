package org.twinpath.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.ExhaustiveSearch;

/** What a certificate says, read without the checker and judged by exhaustive search. */
final class StatedClaim {
  private final List<Site> sites = new ArrayList<>();
  private final Map<Link, Double> costs = new HashMap<>();
  private final Map<String, Set<Integer>> wantedSites =
      Map.of("require", new HashSet<>(), "forbid", new HashSet<>());
  private final Map<String, Set<Link>> wantedLinks =
      Map.of("require", new HashSet<>(), "forbid", new HashSet<>());
  private final Set<Link> network = new HashSet<>();
  private String kind;
  private int clusters;
  private String claim;
  private double bound;

  /** For a text whose problem and claim are well formed. */
  StatedClaim(String text) {
    text.lines().map(line -> line.strip().split(" +")).forEach(this::read);
  }

  private void read(String[] words) {
    IntUnaryOperator at = index -> Integer.parseInt(words[index]);
    switch (words[0]) {
      case "problem" -> kind = words[1];
      case "sites" -> clusters = at.applyAsInt(2);
      case "site" ->
          sites.add(
              new Site("s" + sites.size(), words[1], null, null, Double.parseDouble(words[2])));
      case "links" ->
          IntStream.range(3, words.length)
              .forEach(
                  index ->
                      costs.put(
                          new Link(at.applyAsInt(1), at.applyAsInt(2) + index - 3),
                          Double.valueOf(words[index])));
      case "require", "forbid" -> {
        if (words.length == 2) {
          wantedSites.get(words[0]).add(at.applyAsInt(1));
        } else {
          wantedLinks.get(words[0]).add(new Link(at.applyAsInt(1), at.applyAsInt(2)));
        }
      }
      case "network" ->
          IntStream.range(0, words.length / 2)
              .forEach(
                  link ->
                      network.add(
                          new Link(at.applyAsInt(2 * link + 1), at.applyAsInt(2 * link + 2))));
      case "claim" -> {
        claim = words[1];
        bound = words.length > 2 ? Double.parseDouble(words[2]) : Double.POSITIVE_INFINITY;
      }
      default -> {}
    }
  }

  boolean isTrue() {
    if (sites.stream().map(Site::cluster).distinct().count() < clusters
        || !costs.keySet().containsAll(wantedLinks.get("require"))) {
      return network.isEmpty() && !claim.equals("optimal");
    }
    Problem problem = problem();
    double optimum =
        ExhaustiveSearch.optimum(problem).map(Network::cost).orElse(Double.POSITIVE_INFINITY);
    if (network.isEmpty()) {
      return optimum >= bound && !claim.equals("optimal");
    }
    Network given = Network.of(problem.instance(), List.copyOf(network));
    return optimum >= bound
        && NetworkChecker.check(problem, given).valid()
        && (given.cost() == bound || !claim.equals("optimal"));
  }

  private Problem problem() {
    ListedCosts.Builder links = new ListedCosts.Builder();
    costs.forEach((link, cost) -> links.add(link.from(), link.to(), cost));
    wantedLinks.get("forbid").retainAll(costs.keySet());
    Requirements requirements =
        new Requirements(
            wantedSites.get("require"),
            wantedSites.get("forbid"),
            wantedLinks.get("require"),
            wantedLinks.get("forbid"));
    return new Problem(
        new Instance("stated", sites, links.build(sites.size()), requirements),
        kind.equals("link") ? Survivability.LINK : Survivability.SITE,
        kind.equals("ring") ? Topology.RING : Topology.ANY);
  }
}
