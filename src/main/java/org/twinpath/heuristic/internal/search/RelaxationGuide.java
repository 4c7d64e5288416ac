package org.twinpath.heuristic.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Subspace;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * Builds states that follow a solution of the LP relaxation. It searches only the sites that have a
 * positive value there, and discounts each link in proportion to its value.
 */
final class RelaxationGuide {
  /** The share of its weight that a link with value 1 is spared. */
  private static final double DISCOUNT = 0.5;

  /** An approximate solution has a trace of most sites. */
  private static final double TRACE = 0.02;

  private RelaxationGuide() {}

  /**
   * A new state of the whole space, at its true weights. It takes the result of {@link #supportOf}.
   */
  static SearchState build(
      Encoding encoding,
      FractionalPoint point,
      int[][] sites,
      SplittableRandom random,
      StopSignal stop,
      double effort) {
    SearchSpace whole = encoding.space();
    int[][] required = new int[sites.length][];
    Arrays.setAll(required, whole::required);
    Subspace support = new Subspace(whole, sites, required);
    support.space().tabulate();
    int[] inner = new int[point.problem().siteCount()];
    Arrays.fill(inner, -1);
    for (int site = 0; site < support.space().siteCount(); site++) {
      inner[encoding.original(support.outer(site))] = site;
    }
    for (int link = 0; link < point.linkCount(); link++) {
      int u = inner[point.from(link)];
      int v = inner[point.to(link)];
      if (u >= 0 && v >= 0) {
        support.space().discount(u, v, DISCOUNT * Math.min(1, point.linkValue(link)));
      }
    }
    Portfolio portfolio =
        new Portfolio(support.space(), NetworkShape.of(point.problem()), random, stop);
    SearchState found = portfolio.evolve(portfolio.construct(), effort, better -> {});
    int[] chosen = new int[found.clusterCount()];
    Arrays.setAll(chosen, cluster -> support.outer(found.site(cluster)));
    return found.withSites(whole, chosen);
  }

  /** For each cluster its sites with a value above a trace, or all of them if it has none. */
  static int[][] supportOf(Encoding encoding, FractionalPoint point) {
    SearchSpace space = encoding.space();
    int[][] sites = new int[space.clusterCount()][];
    for (int cluster = 0; cluster < sites.length; cluster++) {
      int[] all = IntStream.range(space.first(cluster), space.end(cluster)).toArray();
      int[] used =
          Arrays.stream(all)
              .filter(site -> point.siteValue(encoding.original(site)) > TRACE)
              .toArray();
      sites[cluster] = used.length > 0 ? used : all;
    }
    return sites;
  }
}
