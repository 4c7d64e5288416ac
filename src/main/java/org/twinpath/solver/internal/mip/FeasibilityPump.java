package org.twinpath.solver.internal.mip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.twinpath.cut.Cut;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;

/**
 * The objective feasibility pump (Fischetti, Glover and Lodi, 2005; Achterberg and Berthold, 2007).
 * It rounds a solution of the LP, and has SCIP find the solution nearest to that rounding, with
 * ever less regard to cost, until a rounding is a network. Each solution adds the cuts that it
 * violates. If the pump stalls, SCIP's tree search finishes on the sites of the last rounding.
 */
public final class FeasibilityPump implements Heuristic {

  private static final int MOST_ROUNDS = 16;

  /** The first rounds follow the costs alone, while the cuts make the LP worth rounding. */
  private static final int PLAIN_ROUNDS = 6;

  /** After those, each round keeps this share of the weight of the costs. */
  private static final double FADING = 0.7;

  /**
   * A link is rounded up above a random threshold within this distance of a half, which breaks
   * cycles.
   */
  private static final double SHAKE = 0.2;

  private static final long FINISHING_NODES = 200;

  @Override
  public String name() {
    return "feasibility-pump";
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.siteCount() <= SmallProgram.MOST_SITES;
  }

  @Override
  public void run(Search search) {
    if (!Encoding.isPossible(search.problem())) {
      return;
    }
    SmallProgram program = new SmallProgram(search, search.problem());
    Set<Cut> cuts = new LinkedHashSet<>();
    Set<Integer> sites = new HashSet<>();
    Set<Link> links = new HashSet<>();
    for (int round = 0; round < MOST_ROUNDS && !search.stopped(); round++) {
      double weight = Math.pow(FADING, Math.max(0, round - PLAIN_ROUNDS));
      FractionalPoint point =
          program
              .relax(
                  cuts,
                  site -> weight * program.siteCost(site) - (sites.contains(site) ? 1 - weight : 0),
                  link ->
                      weight * program.linkCost(link)
                          + (links.contains(link) ? weight - 1 : 1 - weight))
              .orElse(null);
      if (point == null) {
        break;
      }
      round(search, point, sites, links);
      if (program.offerIfValid(
          Network.of(search.problem().instance(), List.copyOf(sites), List.copyOf(links)))) {
        return;
      }
      cuts.addAll(program.cutsAgainst(point));
    }
    if (!sites.isEmpty() && !search.stopped()) {
      finish(search, sites);
    }
  }

  private static void finish(Search search, Set<Integer> sites) {
    Problem problem = search.problem();
    Requirements given = problem.instance().requirements();
    Problem among =
        new Problem(
            problem
                .instance()
                .withRequirements(
                    new Requirements(sites, Set.of(), Set.of(), given.forbiddenLinks())));
    List<Cut> fixed =
        sites.stream().sorted().map(site -> Cut.builder().site(site, 1).atLeast(1)).toList();
    new SmallProgram(search, among).search(fixed, FINISHING_NODES);
  }

  /** Takes the most used site of each cluster, and the heavier links between those. */
  private static void round(
      Search search, FractionalPoint point, Set<Integer> sites, Set<Link> links) {
    Problem problem = point.problem();
    sites.clear();
    links.clear();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      Arrays.stream(problem.sitesOf(cluster))
          .boxed()
          .max(Comparator.comparingDouble(point::siteValue))
          .ifPresent(sites::add);
    }
    for (int link = 0; link < point.linkCount(); link++) {
      if (sites.contains(point.from(link))
          && sites.contains(point.to(link))
          && point.linkValue(link) > 0.5 + search.random().nextDouble(-SHAKE, SHAKE)) {
        links.add(new Link(point.from(link), point.to(link)));
      }
    }
  }
}
