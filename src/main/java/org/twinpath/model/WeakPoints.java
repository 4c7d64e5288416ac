package org.twinpath.model;

import java.util.List;
import java.util.stream.Stream;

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
    return between(
        problem,
        network,
        network.sites().stream()
            .filter(site -> problem.need(problem.clusterOf(site)).isProtected())
            .toList());
  }

  /** The failures that part two of these sites, whatever their needs. */
  public static WeakPoints between(Problem problem, Network network, List<Integer> sites) {
    List<Failure> failures = new Losses(problem, network).parting(sites);
    return new WeakPoints(
        failures.stream().flatMap(failure -> failure.sites().stream()).toList(),
        failures.stream().flatMap(failure -> failure.links().stream()).toList());
  }

  /** Each weak point as a failure: first the sites, then the links. */
  public List<Failure> failures() {
    return Stream.concat(sites.stream().map(Failure::ofSite), links.stream().map(Failure::ofLink))
        .toList();
  }
}
