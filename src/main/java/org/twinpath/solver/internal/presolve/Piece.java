package org.twinpath.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * A part of a problem that can be solved by itself, as a problem with its own indices.
 *
 * @param sites the index in the whole of each of its sites, in rising order
 * @param chains for each link that stands for a chain of junctions, that chain's links in the whole
 */
record Piece(Problem problem, int[] sites, Map<Link, List<Link>> chains) {
  /** Adds a network of this piece to the sites and links of the whole. */
  void expand(Network network, Collection<Integer> allSites, Collection<Link> allLinks) {
    network.sites().forEach(site -> allSites.add(sites[site]));
    for (Link link : network.links()) {
      allLinks.addAll(
          chains.getOrDefault(link, List.of(new Link(sites[link.from()], sites[link.to()]))));
    }
  }

  /** What a network of the whole has of this piece, which need not be valid for it. */
  Network project(Set<Link> whole, Adjacency wholeBySite) {
    List<Link> links = new ArrayList<>();
    for (int u = 0; u < sites.length; u++) {
      for (int link : wholeBySite.linksAt(sites[u])) {
        int v = Arrays.binarySearch(sites, wholeBySite.other(link, sites[u]));
        if (v > u
            && !chains.containsKey(new Link(u, v))
            && problem.cost(u, v) != LinkCosts.NO_LINK) {
          links.add(new Link(u, v));
        }
      }
    }
    chains.forEach(
        (link, chain) -> {
          if (whole.containsAll(chain)) {
            links.add(link);
          }
        });
    return Network.of(problem.instance(), links);
  }
}
