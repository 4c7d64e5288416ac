package org.twinpath.heuristic.internal.search;

import java.util.SplittableRandom;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.model.FractionalPoint;

/**
 * Decides how much effort a {@link Portfolio} spends in each stage of a solve, and on what, where
 * the whole problem fits a table of weights. Efforts are in the portfolio's nominal microseconds.
 */
final class TableSchedule {
  /** A table of this many sites takes 12 MB, and some tens of milliseconds to fill. */
  static final int MAX_SITES = 1_200;

  private static final double MIN_START_EFFORT = 400;
  private static final double MAX_START_EFFORT = 2e6;

  /** With five sites to a cluster, the start takes this effort for each pair of sites. */
  private static final double EFFORT_PER_PAIR = 0.3;

  /**
   * That holds at this many sites. Proofs take longer faster than that, so the effort is in
   * proportion.
   */
  private static final double USUAL_SITES = 400;

  private static final double GUIDED_SHARE = 0.08;

  /**
   * The temperature for a guided state, as a share of the usual one: low enough to keep the
   * structure that the relaxation gave it.
   */
  private static final double POLISH_WARMTH = 0.3;

  /** After this many times the start's effort without a gain, more looks pointless. */
  private static final double PATIENCE = 3000;

  /** An open-ended run doubles the effort for each new pool, up to this many times the start's. */
  private static final double MAX_EPOCH = 128;

  private static final double FIRST_EPOCH = 16;

  private final Search search;
  private final Encoding encoding;
  private final SplittableRandom random;
  private final IncumbentExchange incumbent;
  private final Portfolio portfolio;
  private final double startEffort;

  TableSchedule(Search search, Encoding encoding, SplittableRandom random) {
    this.search = search;
    this.encoding = encoding;
    this.random = random;
    incumbent = new IncumbentExchange(search, encoding);
    SearchSpace space = encoding.space().tabulate();
    portfolio = new Portfolio(space, NetworkShape.of(search.problem()), random, search);
    double sites = space.siteCount();
    double pairs = sites * Math.sqrt(5 * sites * space.clusterCount());
    double effort = EFFORT_PER_PAIR * pairs * sites / USUAL_SITES;
    startEffort = Math.min(MAX_START_EFFORT, MIN_START_EFFORT + effort);
  }

  void run() {
    SearchState best = incumbent.trade(portfolio.construct());
    switch (search.stage()) {
      case START -> portfolio.evolve(best, startEffort, incumbent::trade);
      case GUIDED -> incumbent.trade(burst(best, GUIDED_SHARE * startEffort));
      case OPEN_ENDED -> persist(best);
    }
  }

  private SearchState burst(SearchState best, double effort) {
    FractionalPoint point = search.relaxation().orElse(null);
    if (point == null) {
      return portfolio.refine(best, 1, effort);
    }
    int[][] sites = RelaxationGuide.supportOf(encoding, point);
    SearchState guided = RelaxationGuide.build(encoding, point, sites, random, search, effort / 2);
    return portfolio.combine(best, portfolio.refine(guided, POLISH_WARMTH, effort / 2));
  }

  /**
   * Restarts the search until it stops gaining. Each restart has a new population, so that none
   * inherits the local optimum of the last.
   */
  private void persist(SearchState first) {
    SearchState best = first;
    double epoch = FIRST_EPOCH / 2;
    double fruitless = 0;
    while (fruitless < PATIENCE && !search.stopped()) {
      epoch = Math.min(MAX_EPOCH, 2 * epoch);
      double effort =
          Math.min(epoch * startEffort, MIN_START_EFFORT + 1e6 * Math.max(0, search.secondsLeft()));
      SearchState found = incumbent.trade(portfolio.evolve(best, effort, incumbent::trade));
      fruitless = found.isBetterThan(best) ? 0 : fruitless + effort / startEffort;
      best = found;
    }
  }
}
