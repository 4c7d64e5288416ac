package org.twinpath.model.duty;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Term;

/**
 * Finds the protected sites to which some links meet every duty, within the limits on routes. For
 * one thread.
 */
public final class Coverage {
  private final DutyCheck check;
  private final int[] roots;

  /** Routes lead to these sources or, without sources, to one protected site. */
  public Coverage(DutyIndex index, int[] roots) {
    check = new DutyCheck(index);
    this.roots = roots;
  }

  /** For the links of a network, in its order. */
  public static Coverage of(DutyList duties, Network network) {
    Problem problem = duties.problem();
    return new Coverage(
        new DutyIndex(duties, Adjacency.of(problem.siteCount(), network.links())),
        rootsOf(problem, network));
  }

  /** A network's sources or, without any, its first protected site. */
  public static int[] rootsOf(Problem problem, Network network) {
    boolean toSources = !problem.sources().isEmpty();
    Predicate<Need> isRoot = toSources ? Need::isSource : Need::isProtected;
    return network.sites().stream()
        .mapToInt(Integer::intValue)
        .filter(site -> isRoot.test(problem.need(problem.clusterOf(site))))
        .limit(toSources ? Long.MAX_VALUE : 1)
        .toArray();
  }

  /** What protecting a site is worth, which is 0 unless its cluster is protected. */
  public static double importanceOf(Problem problem, int site) {
    return problem.need(problem.clusterOf(site)).isProtected()
        ? problem.instance().term(Term.IMPORTANCE, site)
        : 0;
  }

  /** The sites that the links in use cover. */
  public BitSet sites(IntPredicate used) {
    BitSet covered = check.survivors(used, roots);
    for (RouteLimit limit : check.index().list().limits()) {
      limit
          .excesses(check.index(), used, roots, check::isWaived)
          .forEach(excess -> covered.clear(excess.site()));
    }
    return covered;
  }
}
