package org.twinpath.model.duty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.twinpath.model.Adjacency;
import org.twinpath.model.duty.ShortestRoutes.Measure;

/** How long the shortest routes in some links become, failure by failure. For one thread. */
public final class Reroutes {
  /**
   * Hears of a site's shortest route after a duty's failure, or with {@link DutyCheck#NONE} before
   * any.
   */
  @FunctionalInterface
  public interface Visitor {
    void visit(int site, int duty, double length);
  }

  private final DutyIndex index;
  private final ShortestRoutes routes;

  /** For the routes to the nearest of some roots, on the links in use. */
  public Reroutes(DutyIndex index, Measure measure, IntPredicate used, int[] roots) {
    this.index = index;
    routes = new ShortestRoutes(index.graph(), measure);
    routes.grow(used, roots);
  }

  /** While a visitor runs, these are the routes after its failure. */
  public ShortestRoutes routes() {
    return routes;
  }

  /**
   * Visits each site that has a route. Then visits it for each duty that changes its route and
   * leaves it one.
   *
   * @param partner the site to which the duty must keep it joined, or the core of the {@link
   *     Groups}
   */
  public void forEach(int partner, IntPredicate waived, Visitor visitor) {
    routes.fail();
    for (int site = 0; site < index.graph().siteCount(); site++) {
      if (Double.isFinite(routes.lengthOf(site))) {
        visitor.visit(site, DutyCheck.NONE, routes.lengthOf(site));
      }
    }
    for (int duty : onProtectedRoutes().stream().filter(waived.negate()).toArray()) {
      routes.fail(index.edgesOf(duty));
      for (int i = 0; i < routes.affectedCount(); i++) {
        int site = routes.affected(i);
        if (Double.isFinite(routes.lengthOf(site)) && index.joins(duty, site, partner)) {
          visitor.visit(site, duty, routes.lengthOf(site));
        }
      }
    }
  }

  private BitSet onProtectedRoutes() {
    BitSet duties = new BitSet();
    BitSet passed = new BitSet();
    Adjacency graph = index.graph();
    for (BitSet group : index.list().everyone().sets()) {
      for (int site : group.stream().filter(each -> each < graph.siteCount()).toArray()) {
        for (int at = site;
            !passed.get(at) && routes.firstLinkOf(at) != Adjacency.NONE;
            at = graph.other(routes.firstLinkOf(at), at)) {
          passed.set(at);
          Arrays.stream(index.dutiesAt(routes.firstLinkOf(at))).forEach(duties::set);
        }
      }
    }
    return duties;
  }
}
