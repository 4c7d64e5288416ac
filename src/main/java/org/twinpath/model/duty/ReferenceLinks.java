package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Failure;
import org.twinpath.model.Feature;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Problem;
import org.twinpath.model.Shortlist;

/**
 * Links that a failure parts just when it parts all usable ones, as far as protected sites can
 * tell.
 */
final class ReferenceLinks {
  private ReferenceLinks() {}

  static Adjacency of(Problem problem, Collection<Failure> risks) {
    List<Link> links = new ArrayList<>();
    Instance instance = problem.instance();
    // Where lengths are rounded, or links have their own, the straight link is not always the
    // shortest route.
    if (instance.costs() instanceof DistanceCosts distances
        && !problem.features().contains(Feature.DIGS)
        && !(Yardstick.KILOMETRES.limitsAny(instance)
            && (distances.metric().isWhole() || !instance.details().links().isEmpty()))) {
      addStars(problem, risks, links);
    } else {
      Links.forEach(problem.siteCount(), problem::forEachLink, (link, cost) -> links.add(link));
    }
    return Adjacency.of(problem.siteCount(), links);
  }

  /**
   * Where all pairs are linked, the links at a few hubs will do. There are more hubs than one
   * failure and the bans can take from any two sites, and every source is one.
   */
  private static void addStars(Problem problem, Collection<Failure> risks, List<Link> links) {
    int largest =
        risks.stream().mapToInt(risk -> risk.sites().size() + risk.links().size()).max().orElse(1);
    int spare = largest + problem.instance().requirements().forbiddenLinks().size() + 3;
    BitSet hubs = new BitSet();
    IntStream.range(0, problem.clusterCount())
        .filter(cluster -> !problem.need(cluster).isSource() && problem.sitesOf(cluster).length > 0)
        .limit(spare)
        .forEach(hubs::set);
    problem.sources().forEach(hubs::set);
    for (int hub : problem.sitesOf(hubs)) {
      problem.forEachLink(
          hub,
          (other, cost) -> {
            if (other > hub || !hubs.get(problem.clusterOf(other))) {
              links.add(new Link(hub, other));
            }
          });
    }
    Set<Link> detours = new TreeSet<>();
    for (Yardstick yardstick : Yardstick.values()) {
      if (yardstick.limitsAny(problem.instance())) {
        addDetours(problem, yardstick, spare - 1, detours);
      }
    }
    detours.removeIf(
        link -> hubs.get(problem.clusterOf(link.from())) || hubs.get(problem.clusterOf(link.to())));
    links.addAll(detours);
  }

  /**
   * A site that loses its straight link to a source goes through the site that lies most nearly on
   * the way.
   */
  private static void addDetours(Problem problem, Yardstick yardstick, int count, Set<Link> links) {
    Instance instance = problem.instance();
    double perCost = yardstick == Yardstick.HOPS ? 0 : instance.details().kilometresPerCost();
    double[] hops = yardstick.ofSites(problem);
    int[] sources = problem.sourceSites();
    double[] onward = new double[hops.length];
    Arrays.setAll(
        onward,
        site ->
            hops[site]
                + Arrays.stream(sources)
                    .mapToDouble(source -> problem.cost(site, source))
                    .filter(Double::isFinite)
                    .map(cost -> perCost * cost)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY));
    for (int site = 0; site < hops.length; site++) {
      if (Double.isFinite(yardstick.limitOf(instance, site))) {
        Shortlist best = new Shortlist(count);
        problem.forEachLink(
            site,
            (other, cost) -> {
              if (!problem.need(problem.clusterOf(other)).isSource()) {
                best.visit(other, perCost * cost + onward[other]);
              }
            });
        for (int other : best.drain()) {
          links.add(new Link(site, other));
        }
      }
    }
  }

  static Adjacency withoutDeadEnds(Problem problem, Adjacency all) {
    int[] degree =
        IntStream.range(0, all.siteCount()).map(site -> all.linksAt(site).length).toArray();
    for (int start = 0; start < degree.length; start++) {
      for (int site = start; degree[site] == 1 && isDispensable(problem, site); ) {
        int end = site;
        degree[end] = 0;
        site =
            Arrays.stream(all.linksAt(end))
                .map(link -> all.other(link, end))
                .filter(other -> degree[other] > 0)
                .findAny()
                .orElseThrow();
        degree[site]--;
      }
    }
    return all.among(site -> degree[site] > 0);
  }

  private static boolean isDispensable(Problem problem, int site) {
    int cluster = problem.clusterOf(site);
    return !problem.need(cluster).isProtected()
        && !problem.need(cluster).isSource()
        && problem.sitesOf(cluster).length == 1;
  }
}
