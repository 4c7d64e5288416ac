package org.twinpath.model.schedule;

import java.util.HashMap;
import java.util.Map;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;
import org.twinpath.model.duty.CutSpace;

/**
 * The minutes in a year for which cuts leave a site without a route. Links are cut independently,
 * in proportion to their length. A site is down while one link that it depends on is, or both links
 * of a pair.
 */
final class Outages {
  private static final double HOURS_PER_YEAR = 8760;

  private final CutSpace space;
  private final Adjacency graph;
  private final double[] kilometres;

  /** The share of the time for which one kilometre is down. */
  private final double downPerKilometre;

  /** The kilometres of the links with each label. Any two of them form a cut. */
  private final Map<Long, Double> byLabel = new HashMap<>();

  /** Takes the network's links as they were last scanned. */
  Outages(Terms terms, CutSpace space, Adjacency graph, double[] kilometres) {
    this.space = space;
    this.graph = graph;
    this.kilometres = kilometres;
    downPerKilometre =
        terms.of(Term.CUTS_PER_1000_KM) / 1000 * terms.of(Term.REPAIR_HOURS) / HOURS_PER_YEAR;
    for (int i = 0; i < space.edgeCount(); i++) {
      byLabel.merge(space.label(space.edge(i)), kilometres[space.edge(i)], Double::sum);
    }
  }

  /**
   * For a site that the scan has reached. A pair cuts it off if just one of the two lies on its way
   * to the root.
   *
   * @param sharedKilometres those on which one cut takes both of its routes
   */
  double minutesOf(int site, double sharedKilometres) {
    Map<Long, Double> onTheWay = new HashMap<>();
    for (int at = site;
        space.parentEdge(at) != Adjacency.NONE;
        at = graph.other(space.parentEdge(at), at)) {
      onTheWay.merge(
          space.label(space.parentEdge(at)), kilometres[space.parentEdge(at)], Double::sum);
    }
    double down = sharedKilometres * downPerKilometre;
    for (Map.Entry<Long, Double> own : onTheWay.entrySet()) {
      double others = byLabel.getOrDefault(own.getKey(), 0.0) - own.getValue();
      down +=
          own.getValue() * downPerKilometre * (own.getKey() == 0 ? 1 : others * downPerKilometre);
    }
    return Math.min(1, down) * HOURS_PER_YEAR * 60;
  }
}
