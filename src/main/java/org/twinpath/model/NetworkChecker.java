package org.twinpath.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.SideConstraint.Violation;

/**
 * Says whether a network solves a problem, from the instance as given. It is the one definition of
 * validity: the solver tests its own candidates with it, and so does {@code verify}.
 *
 * <p>Where a problem {@link Problem#weighsExposure} and no network is known to meet its groups, a
 * network must survive every failure that it could with its own sites, and no choice of sites that
 * a brief search finds may leave less exposed.
 */
public final class NetworkChecker {
  /** Enough to mend a network by. A wrong file can have a fault for every link. */
  private static final int MOST_FAULTS = 1000;

  /** A sentence that names more sites is no longer read. */
  private static final int MOST_NAMED = 6;

  private final Instance instance;
  private final Network network;
  private final PlaceNames names;
  private final List<String> faults = new ArrayList<>();
  private long unlisted;

  private NetworkChecker(Instance instance, Network network) {
    this.instance = instance;
    this.network = network;
    names = new PlaceNames(instance);
  }

  /**
   * What a check found.
   *
   * @param cost recomputed from the instance; infinite if a link does not exist
   * @param faults each reason why the network is invalid, in the user's ids; after the first
   *     thousand, only how many more there are
   * @param criticalSites the sites whose loss splits the network, a fault or not
   * @param criticalLinks the links whose loss splits the network, a fault or not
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
    Losses losses = new Losses(problem, priced);
    checker.checkDrops(problem.drops(), losses.blocks());
    checker.checkJoined(problem, losses.blocks());
    if (problem.hasDuties()) {
      checker.checkDuties(problem);
    } else if (problem.instance().isAllProtected() && !problem.failures().excuseUnavoidable()) {
      checker.report(losses.parting(priced.sites()), "splits it");
    } else {
      checker.checkProtection(problem, losses);
    }
    if (problem.topology() == Topology.RING) {
      checker.checkRing(losses.blocks());
    }
    if (checker.unlisted > 0) {
      checker.faults.add("There are " + checker.unlisted + " more faults.");
    }
    BlockTree.Span critical = losses.critical();
    return new Verdict(
        priced.cost(), List.copyOf(checker.faults), critical.cutVertices(), critical.bridges());
  }

  private void checkChoice() {
    int[] chosen = new int[instance.clusterCount()];
    network.sites().forEach(site -> chosen[instance.clusterOf(site)]++);
    for (int cluster : IntStream.range(0, chosen.length).toArray()) {
      boolean optional = instance.need(cluster).isOptional();
      if (chosen[cluster] > 1 || (chosen[cluster] == 0 && !optional)) {
        fault(
            () ->
                "Cluster \""
                    + instance.clusterId(cluster)
                    + "\" has "
                    + chosen[cluster]
                    + (optional
                        ? " chosen sites and may have at most one."
                        : " chosen sites and needs exactly one."));
      }
    }
  }

  private void checkLinks() {
    for (Link link : network.links()) {
      if (instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK) {
        fault(() -> "The instance has no link " + names.quoted(link) + ".");
      }
    }
  }

  private void checkRequirements() {
    Requirements requirements = instance.requirements();
    Set<Integer> sites = new HashSet<>(network.sites());
    Set<Link> links = new HashSet<>(network.links());
    requirements.requiredSites().stream()
        .filter(site -> !sites.contains(site))
        .forEach(site -> fault(() -> "The required site " + names.quoted(site) + " is missing."));
    requirements.forbiddenSites().stream()
        .filter(sites::contains)
        .forEach(site -> fault(() -> "The forbidden site " + names.quoted(site) + " is used."));
    requirements.requiredLinks().stream()
        .filter(link -> !links.contains(link))
        .forEach(link -> fault(() -> "The required link " + names.quoted(link) + " is missing."));
    requirements.forbiddenLinks().stream()
        .filter(links::contains)
        .forEach(link -> fault(() -> "The forbidden link " + names.quoted(link) + " is used."));
  }

  private void checkDrops(Drops drops, BlockTree blocks) {
    for (int building : drops.buildings()) {
      if (blocks.degree(building) > drops.allowed(building)) {
        fault(
            () ->
                "The building %s has %d drops and may have %d."
                    .formatted(
                        names.quoted(building), blocks.degree(building), drops.allowed(building)));
      }
    }
    if (!drops.withdrawn().isEmpty()) {
      network.links().stream()
          .filter(drops.withdrawn()::contains)
          .forEach(
              link ->
                  fault(
                      () ->
                          "The drop "
                              + names.quoted(link)
                              + " is used, but a building with one entry takes its cheapest drop."));
    }
  }

  private void checkJoined(Problem problem, BlockTree blocks) {
    List<Integer> parts = network.sites().stream().map(blocks::componentOf).distinct().toList();
    if (!problem.sources().isEmpty()) {
      Set<Integer> fed = new HashSet<>();
      network.sites().stream()
          .filter(site -> problem.need(problem.clusterOf(site)).isSource())
          .forEach(site -> fed.add(blocks.componentOf(site)));
      parts.stream()
          .filter(part -> !fed.contains(part))
          .forEach(part -> fault(() -> "No route joins " + names.quoted(part) + " to a source."));
      return;
    }
    parts.stream()
        .skip(1)
        .forEach(
            part ->
                fault(
                    () ->
                        "No route joins "
                            + names.quoted(parts.get(0))
                            + " and "
                            + names.quoted(part)
                            + "."));
  }

  private void checkProtection(Problem problem, Losses losses) {
    Failures failures = problem.failures();
    String effect =
        failures.excuseUnavoidable()
            ? "parts protected sites, which other links could prevent"
            : "parts protected sites";
    List<Failure> unexcused = failures.parting(problem.protectedGroups(), losses);
    if (unexcused.isEmpty() || !problem.weighsExposure() || problem.standard().groupsBind()) {
      report(unexcused, effect);
      return;
    }
    report(failures.parting(failures.groupsOnSitesOf(network), losses), effect);
    reportBetter(faults.isEmpty() ? problem.standard().betterSites(network) : List.of());
  }

  private void checkDuties(Problem problem) {
    List<Violation> violations = DutyCheck.of(problem.duties().owed(), network).violations();
    boolean weighed = !violations.isEmpty() && problem.weighsExposure() && faults.isEmpty();
    if (weighed) {
      violations =
          DutyCheck.of(problem.duties().choice().dutiesOnSitesOf(network), network).violations();
    }
    violations.forEach(each -> fault(() -> StringUtils.capitalize(each.clause().get()) + "."));
    problem
        .budget()
        .flatMap(budget -> budget.fault(problem, network))
        .ifPresent(text -> fault(() -> text));
    reportBetter(
        weighed && faults.isEmpty() ? problem.duties().choice().betterThan(network) : List.of());
  }

  private void reportBetter(List<Integer> better) {
    if (!better.isEmpty()) {
      fault(
          () ->
              "Another choice of sites leaves less exposed to failures. It takes "
                  + better.stream().limit(MOST_NAMED).map(names::quoted).collect(joining(", "))
                  + (better.size() > MOST_NAMED ? " and others." : "."));
    }
  }

  /**
   * Whether a network keeps the {@link Problem#protectedGroups} together. A valid network that does
   * not has weak points that another choice of sites would avoid, though only by exposing as much
   * elsewhere.
   */
  public static boolean meetsGroups(Problem problem, Network network) {
    if (problem.hasDuties()) {
      return DutyCheck.of(problem.duties().owed(), network).violations().isEmpty();
    }
    Losses losses = new Losses(problem, network);
    return problem.failures().parting(problem.protectedGroups(), losses).isEmpty();
  }

  private void report(List<Failure> failures, String effect) {
    failures.forEach(failure -> fault(() -> "Losing " + name(failure) + " " + effect + "."));
  }

  private void checkRing(BlockTree blocks) {
    for (int site : network.sites()) {
      if (blocks.degree(site) != 2) {
        fault(
            () ->
                "Site "
                    + names.quoted(site)
                    + " has "
                    + blocks.degree(site)
                    + " links; in a ring it has 2.");
      }
    }
  }

  private void fault(Supplier<String> message) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(message.get());
    } else {
      unlisted++;
    }
  }

  private String name(Failure failure) {
    return Stream.concat(
            failure.sites().stream().map(site -> "the site " + names.quoted(site)),
            failure.links().stream().map(link -> "the link " + names.quoted(link)))
        .collect(joining(" and "));
  }
}
