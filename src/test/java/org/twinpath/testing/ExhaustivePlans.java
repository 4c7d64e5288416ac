package org.twinpath.testing;

import static org.twinpath.testing.PlanRules.has;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;

/** Tries every set of links of a small plan against its {@link PlanRules}. */
public final class ExhaustivePlans {
  /** A set of links, with the sites that it needs. */
  public record Candidate(int links, int sites, double cost) {}

  public final PlanRules rules;
  private final Problem problem;
  private final List<Candidate> joined = new ArrayList<>();

  /** {@code slack} is that of the rules. */
  public ExhaustivePlans(Problem problem, double slack) {
    this.problem = problem;
    rules = new PlanRules(problem, usable(), true, slack);
    Requirements wanted = problem.instance().requirements();
    int required = rules.mask(wanted.requiredLinks()::contains);
    int[] at = IntStream.range(0, problem.siteCount()).map(rules::linksAt).toArray();
    int[] most =
        IntStream.range(0, at.length)
            .map(site -> rules.isBuilding(site) ? rules.mostDrops(site) : Integer.MAX_VALUE)
            .toArray();
    for (int links = 0;
        links < 1 << rules.links.size()
            && Integer.bitCount(required) == wanted.requiredLinks().size();
        links++) {
      int sites = 0;
      boolean fits = (links & required) == required;
      for (int site = 0; site < at.length; site++) {
        sites |= (at[site] & links) != 0 ? 1 << site : 0;
        fits &= Integer.bitCount(at[site] & links) <= most[site];
      }
      if (fits) {
        complete(links, sites, 0);
      }
    }
    joined.sort(Comparator.comparingDouble(Candidate::cost));
  }

  public int usable() {
    return IntStream.range(0, problem.siteCount())
        .filter(problem::isUsable)
        .map(site -> 1 << site)
        .sum();
  }

  /** Gives each cluster in need that the links do not reach one of its sites. */
  private void complete(int links, int sites, int cluster) {
    if (cluster == problem.clusterCount()) {
      int first =
          problem.sources().isEmpty() ? Integer.numberOfTrailingZeros(sites) : PlanRules.CORE;
      if (IntStream.range(0, problem.siteCount())
          .allMatch(site -> !has(sites, site) || rules.joins(site, first, links, sites, false))) {
        joined.add(new Candidate(links, sites, networkOf(new Candidate(links, sites, 0)).cost()));
      }
      return;
    }
    int chosen = 0;
    for (int site : problem.sitesOf(cluster)) {
      chosen += has(sites, site) ? 1 : 0;
    }
    if (chosen == 1 || (chosen == 0 && problem.need(cluster).isOptional())) {
      complete(links, sites, cluster + 1);
    } else if (chosen == 0 && (problem.need(cluster).isSource() || links == 0)) {
      Arrays.stream(problem.sitesOf(cluster))
          .forEach(site -> complete(links, sites | 1 << site, cluster + 1));
    }
  }

  /** All that join the sites in need within the requirements, the cheapest first. */
  public List<Candidate> joined() {
    return joined;
  }

  /** The cheapest that keeps every promise. */
  public Optional<Candidate> optimum() {
    return joined.stream().filter(keeping(rules)).findFirst();
  }

  /** The test of some rules, which tries first the promise that was last broken. */
  public static Predicate<Candidate> keeping(PlanRules rules) {
    List<PlanRules.Promise> promises = new ArrayList<>(rules.promises);
    return network -> {
      for (int at = 0; at < promises.size(); at++) {
        if (!rules.keeps(promises.get(at), network.links, network.sites)) {
          promises.add(0, promises.remove(at));
          return false;
        }
      }
      return true;
    };
  }

  public Network networkOf(Candidate candidate) {
    return Network.of(
        problem.instance(),
        IntStream.range(0, problem.siteCount())
            .filter(site -> has(candidate.sites, site))
            .boxed()
            .toList(),
        IntStream.range(0, rules.links.size())
            .filter(link -> has(candidate.links, link))
            .mapToObj(rules.links::get)
            .toList());
  }

  public Candidate candidateOf(Network network) {
    return new Candidate(
        rules.mask(network.links()::contains),
        network.sites().stream().mapToInt(site -> 1 << site).sum(),
        network.cost());
  }
}
