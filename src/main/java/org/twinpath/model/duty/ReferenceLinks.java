package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Failure;
import org.twinpath.model.Feature;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Problem;

/**
 * Links that a failure parts just when it parts all usable ones, as far as protected sites can
 * tell.
 */
final class ReferenceLinks {
  private ReferenceLinks() {}

  static Adjacency of(Problem problem, Collection<Failure> risks) {
    List<Link> links = new ArrayList<>();
    if (problem.instance().costs() instanceof DistanceCosts
        && !problem.features().contains(Feature.DIGS)) {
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
    BitSet hubs = new BitSet();
    IntStream.range(0, problem.clusterCount())
        .filter(cluster -> !problem.need(cluster).isSource() && problem.sitesOf(cluster).length > 0)
        .limit(largest + problem.instance().requirements().forbiddenLinks().size() + 3L)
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
