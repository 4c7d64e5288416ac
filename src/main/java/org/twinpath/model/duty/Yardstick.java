package org.twinpath.model.duty;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Drops;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Need;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.Term;
import org.twinpath.model.duty.ShortestRoutes.Measure;

/** The two ways in which a route is measured and limited. */
public enum Yardstick {
  /** Kilometres, which are NaN for a link whose length is not known. */
  KILOMETRES(Term.MAX_ROUTE_KM),
  /**
   * The protected and connected sites on a route, the first included. A protected site on a single
   * drop counts where that drop meets the street.
   */
  HOPS(Term.MAX_HOPS);

  private final Term limit;

  Yardstick(Term limit) {
    this.limit = limit;
  }

  /** The limit that the plan states for a site. It is infinite if there is none. */
  public double limitOf(Instance instance, int site) {
    double stated = isInNeed(instance, site) ? instance.term(limit, site) : 0;
    return stated > 0 ? stated : Double.POSITIVE_INFINITY;
  }

  public boolean limitsAny(Instance instance) {
    return IntStream.range(0, instance.siteCount())
        .anyMatch(site -> Double.isFinite(limitOf(instance, site)));
  }

  private static boolean isInNeed(Instance instance, int site) {
    Need need = instance.need(instance.clusterOf(site));
    return need.isProtected() || need.isOnlyConnected();
  }

  /** Refuses limits that cannot be judged. */
  public static void checkLimits(Problem problem) {
    Instance instance = problem.instance();
    if (problem.sources().isEmpty()) {
      throw new InvalidInputException(
          "%s limits each site's route to a source, and no site is a source. Name the exchanges in sourceSites."
              .formatted((KILOMETRES.limitsAny(instance) ? KILOMETRES : HOPS).limit.key()));
    }
    boolean known =
        instance.costs() instanceof DistanceCosts
            && instance.details().links().isEmpty()
            && Double.isFinite(instance.details().kilometresPerCost());
    if (KILOMETRES.limitsAny(instance) && !known) {
      Links.forEach(
          problem.siteCount(),
          problem::forEachLink,
          (link, cost) -> {
            if (Double.isNaN(KILOMETRES.ofLink(instance, link))) {
              throw new InvalidInputException(
                  "maxRouteKm needs the length of every link, and that of %s is not known. Give the links a field \"length (km)\", or name the unit of x and y in lengthUnit."
                      .formatted(new PlaceNames(instance).quoted(link)));
            }
          });
    }
  }

  double ofLink(Instance instance, Link link) {
    return this == HOPS ? 0 : instance.detailsOf(link).kilometres();
  }

  double[] ofSites(Problem problem) {
    double[] hops = new double[problem.siteCount()];
    for (int site = 0; site < hops.length && this == HOPS; site++) {
      if (isInNeed(problem.instance(), site)) {
        boolean alone = problem.instance().sitesOf(problem.clusterOf(site)).length == 1;
        hops[alone ? problem.drops().assumed(site).map(Drops.Drop::junction).orElse(site) : site]++;
      }
    }
    return hops;
  }

  /** The measure of the routes in a graph. */
  public Measure on(Problem problem, Adjacency graph) {
    BitSet ends = new BitSet();
    problem.drops().withChoice().stream()
        .filter(building -> problem.drops().allowed(building) == 1)
        .forEach(ends::set);
    return new Measure(
        IntStream.range(0, graph.linkCount())
            .mapToDouble(
                link -> ofLink(problem.instance(), new Link(graph.from(link), graph.to(link))))
            .toArray(),
        ofSites(problem),
        ends);
  }

  /** A length in a sentence. It is rounded up to metres, so that it can be given as a limit. */
  public String words(double length) {
    String figure =
        BigDecimal.valueOf(length)
            .setScale(7, RoundingMode.HALF_UP)
            .setScale(3, RoundingMode.CEILING)
            .stripTrailingZeros()
            .toPlainString();
    return figure + (this == KILOMETRES ? " km" : length == 1 ? " hop" : " hops");
  }
}
