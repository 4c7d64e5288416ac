package org.twinpath.model;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.model.duty.Hazard;
import org.twinpath.model.duty.Weaknesses;
import org.twinpath.model.duty.Weaknesses.Weakness;

/**
 * The failures that cut off protected sites of a network from the sources or from each other, by
 * index and in rising order. Under strict protection a valid network has none; under best effort it
 * has those that no network on its sites could avoid.
 *
 * @param sites empty where only the loss of a link counts as a failure
 * @param shared the risks and the places of digs that do the same
 */
public record WeakPoints(List<Integer> sites, List<Link> links, List<Weakness> shared) {
  public static final WeakPoints NONE = new WeakPoints(List.of(), List.of());

  public WeakPoints {
    sites = List.copyOf(sites);
    links = List.copyOf(links);
    shared = List.copyOf(shared);
  }

  /** Weak points that are single sites and links. */
  public WeakPoints(List<Integer> sites, List<Link> links) {
    this(sites, links, List.of());
  }

  public static WeakPoints of(Problem problem, Network network) {
    if (problem.hasDuties() || !problem.drops().assumed().isEmpty()) {
      Weaknesses weak = new Weaknesses(problem, network);
      List<Hazard> all = weak.all().stream().map(Weakness::hazard).toList();
      return new WeakPoints(
          all.stream()
              .filter(each -> each.kind() == Hazard.Kind.SITE)
              .map(each -> problem.instance().indexOf(each.name()).orElseThrow())
              .distinct()
              .sorted()
              .toList(),
          all.stream()
              .filter(each -> each.kind() == Hazard.Kind.LINK)
              .map(each -> each.failure().links().get(0))
              .sorted()
              .toList(),
          weak.shared());
    }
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

  public int count() {
    return sites.size() + links.size() + shared.size();
  }

  /** Each weak site and link as a failure: first the sites, then the links. */
  public List<Failure> failures() {
    return Stream.concat(sites.stream().map(Failure::ofSite), links.stream().map(Failure::ofLink))
        .toList();
  }
}
