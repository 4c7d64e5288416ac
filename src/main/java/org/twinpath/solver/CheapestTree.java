package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Term;
import org.twinpath.solver.SolveResult.Status;

/**
 * Has the solver find and prove the tree that a {@link ProtectionCost} compares a network with.
 *
 * <p>The solve ends with the root of the search, whose bound nearly always proves a Steiner tree.
 * Only nodes below the root go to SCIP, so no native code is loaded, and a service may call this in
 * its own process.
 */
public final class CheapestTree {
  /** Someone waits for the answer. */
  private static final double SECONDS = 3;

  /** The heap that the solve takes for each site and link: about 500 bytes were measured. */
  private static final long BYTES_PER_ROW = 700;

  /** With more sites and links, the solve would not even reach its first bound in that time. */
  private static final long MOST_ROWS = 300_000;

  /** The solve may take one in so many bytes of the heap, which others use at the same time. */
  private static final long SHARES_OF_HEAP = 16;

  private static final SolveOptions ROOT_ONLY =
      SolveOptions.defaults().with(SolveOption.NODE_LIMIT, 1).with(SolveOption.TIME_LIMIT, SECONDS);

  private CheapestTree() {}

  /** What a valid network costs over the cheapest tree, or a range where that is not proved. */
  public static ProtectionCost compare(Problem problem, Network network) {
    ProtectionCost estimate = ProtectionCost.of(problem, network);
    if (estimate.exact() || bytesFor(problem.instance()) == 0) {
      return estimate;
    }
    SolveResult result =
        new Solver().solve(joining(ProtectionCost.withOneDropEach(problem), network), ROOT_ONLY);
    Network tree = result.network();
    ProtectionCost best = tree == null ? estimate : estimate.withTreeOn(problem, tree.sites());
    Double bound = result.status() == Status.OPTIMAL ? result.cost() : result.lowerBound();
    return bound == null ? best : best.withBound(bound);
  }

  /** The heap that the solve takes, or 0 if the instance needs none or is too large for one. */
  public static long bytesFor(Instance instance) {
    if (IntStream.range(0, instance.clusterCount()).noneMatch(c -> instance.need(c).isOptional())) {
      return 0;
    }
    long rows = instance.siteCount() + instance.linkCount();
    long bytes = BYTES_PER_ROW * rows;
    return rows > MOST_ROWS || bytes > Runtime.getRuntime().maxMemory() / SHARES_OF_HEAP
        ? 0
        : bytes;
  }

  /** The instance that asks only to join the network's sites in need. */
  private static Instance joining(Problem problem, Network network) {
    Instance instance =
        problem.instance().withTerms(problem.instance().terms().without(Term.BUDGET));
    List<Integer> inNeed =
        network.sites().stream()
            .filter(site -> !problem.need(problem.clusterOf(site)).isOptional())
            .toList();
    List<Integer> sources =
        inNeed.stream().filter(site -> problem.need(problem.clusterOf(site)).isSource()).toList();
    List<Site> sites =
        new ArrayList<>(
            instance.sites().stream().map(site -> site.withNeed(Need.OPTIONAL)).toList());
    Requirements given = instance.requirements();
    LinkCosts costs = instance.costs();
    if (sources.size() > 1 && costs instanceof ListedCosts) {
      // Free links between the sources make this a Steiner tree, which is proved several times
      // sooner.
      ListedCosts.Builder links = new ListedCosts.Builder();
      Links.forEach(
          instance.siteCount(),
          problem::forEachLink,
          (link, cost) -> links.add(link.from(), link.to(), cost));
      sources.forEach(source -> links.add(sources.get(0), source, 0));
      return instance.withGraph(
          sites,
          links.build(sites.size()),
          new Requirements(Set.copyOf(inNeed), given.forbiddenSites(), Set.of(), Set.of()),
          Details.NONE);
    }
    if (sources.size() > 1) {
      sources.forEach(source -> sites.set(source, sites.get(source).withNeed(Need.SOURCE)));
    }
    return instance
        .withSites(sites)
        .withRequirements(
            new Requirements(
                Set.copyOf(inNeed), given.forbiddenSites(), Set.of(), given.forbiddenLinks()));
  }
}
