package org.twinpath.solver.internal.cluster;

import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.model.Problem;

/** How much a {@link ClusterLp} keeps, which depends on the method that solves it. */
final class LpUpkeep {
  /**
   * The LP keeps this many links for each site. With fewer, pricing would bring back the links just
   * dropped.
   */
  private static final int LINKS_PER_SITE = 5;

  /**
   * The first-order LP keeps more links, since that method spends little time on an unused column.
   */
  private static final int FIRST_ORDER_LINKS_PER_CLUSTER = 75;

  private static final int MOST_LINKS_PER_SITE = 14;

  /**
   * Under the first-order method, a cut about one site, such as a fan, may be idle for so many
   * solves more. Its row is short, and in a large cluster the LP soon comes back to the site.
   */
  private static final int FURTHER_PATIENCE = 3;

  private LpUpkeep() {}

  static int linksPerSite(Problem problem, boolean firstOrder) {
    int forFirstOrder =
        FIRST_ORDER_LINKS_PER_CLUSTER * problem.clusterCount() / problem.siteCount();
    return firstOrder
        ? Math.max(LINKS_PER_SITE, Math.min(MOST_LINKS_PER_SITE, forFirstOrder))
        : LINKS_PER_SITE;
  }

  /** The solves that a cut may be idle for, beyond the usual. */
  static int furtherPatience(Cut cut, boolean firstOrder) {
    List<LinkTerm> terms = cut.linkTerms();
    return firstOrder && terms.size() == 1 && terms.get(0).sites().length == 1
        ? FURTHER_PATIENCE
        : 0;
  }
}
