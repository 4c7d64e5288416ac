package org.twinpath.model;

import java.util.List;

/**
 * The failures that part two protected sites of a network, by index and in rising order. Under
 * strict protection a valid network has none; under best effort it has those that no network on its
 * sites could avoid.
 *
 * @param sites empty where only the loss of a link counts as a failure
 */
public record WeakPoints(List<Integer> sites, List<Link> links) {
  public static final WeakPoints NONE = new WeakPoints(List.of(), List.of());

  public WeakPoints {
    sites = List.copyOf(sites);
    links = List.copyOf(links);
  }

  public static WeakPoints of(Problem problem, Network network) {
    List<Integer> protectedSites =
        network.sites().stream()
            .filter(site -> problem.need(problem.clusterOf(site)) == Need.PROTECTED)
            .toList();
    BlockTree.Span span =
        BlockTree.of(problem.siteCount(), network.links()).between(protectedSites);
    return new WeakPoints(
        problem.survivesSiteLoss() ? span.cutVertices() : List.of(), span.bridges());
  }
}
