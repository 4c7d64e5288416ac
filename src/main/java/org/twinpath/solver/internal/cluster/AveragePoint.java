package org.twinpath.solver.internal.cluster;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;

/**
 * A running average of LP solutions, at which to separate. From one round to the next the LP jumps
 * between near-parallel links and neighbouring sites, so a cut made for one solution is dodged by
 * the next. A cut made for their average holds against all of them at once. This is in the spirit
 * of the in-out separation of Ben-Ameur and Neto (2007).
 */
final class AveragePoint {
  /** The share of the average that the newest solution makes up. */
  private static final double FRESH = 0.33;

  /** A value of the average below this is set to zero, which keeps the support graph small. */
  private static final double FADED = 0.005;

  private final Map<Link, Double> links = new LinkedHashMap<>();
  private double[] sites = new double[0];

  /** Takes in a solution and returns the new average. */
  FractionalPoint add(FractionalPoint point) {
    double old = sites.length == 0 ? 0 : 1 - FRESH;
    sites = Arrays.copyOf(sites, point.problem().siteCount());
    for (int site = 0; site < sites.length; site++) {
      double value = old * sites[site] + (1 - old) * point.siteValue(site);
      sites[site] = value < FADED ? 0 : value;
    }
    links.replaceAll((link, value) -> old * value);
    for (int link = 0; link < point.linkCount(); link++) {
      links.merge(
          new Link(point.from(link), point.to(link)),
          (1 - old) * point.linkValue(link),
          Double::sum);
    }
    links.values().removeIf(value -> value < FADED);
    return new FractionalPoint(
        point.problem(),
        sites,
        links.keySet().stream().mapToInt(Link::from).toArray(),
        links.keySet().stream().mapToInt(Link::to).toArray(),
        links.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
