package org.twinpath.heuristic;

import java.util.SplittableRandom;
import org.twinpath.model.FractionalPoint;

/** What each stage does with a {@link Portfolio} on the whole problem. */
final class TableSchedule {
  private static final int START_RUNS = (int) Tune.d("rounds", 4);
  private static final double GUIDED_SHARE = 0.1;
  private static final int GUIDED_RUNS = (int) Tune.d("gruns", 2);
  private static final double POLISH_WARMTH = Tune.d("gwarm", 0.3);
  private static final int PATIENCE = 200;

  private final Search search;
  private final Encoding encoding;
  private final SplittableRandom random;
  private final Incumbent incumbent;
  private final Portfolio portfolio;
  private final double startEffort;

  TableSchedule(Search search, Encoding encoding, SplittableRandom random) {
    this.search = search;
    this.encoding = encoding;
    this.random = random;
    incumbent = new Incumbent(search, encoding);
    SearchSpace space = encoding.space().tabulate();
    portfolio = new Portfolio(space, Shape.of(search.problem()), random, search, incumbent::trade);
    double n = space.siteCount();
    startEffort =
        Tune.d("effort", 1)
            * Math.min(
                2.5e6,
                500 + 3 * n * Math.sqrt(5 * n * space.clusterCount()) * Math.min(1, n / 200));
  }

  void run() {
    Layout best = incumbent.trade(portfolio.construct());
    switch (search.stage()) {
      case START -> start(best);
      case GUIDED -> search.relaxation().ifPresent(this::follow);
      case OPEN_ENDED -> persist(best);
    }
  }

  private void start(Layout first) {
    Layout best = first;
    for (int run = 0; run < START_RUNS && !search.stopped(); run++) {
      best = incumbent.trade(portfolio.restart(best, startEffort / START_RUNS));
    }
  }

  private void follow(FractionalPoint point) {
    int[][] sites = RelaxationGuide.supportOf(encoding, point);
    RelaxationGuide guide =
        new RelaxationGuide(encoding, point, sites, Shape.of(search.problem()), random, search);
    double effort = GUIDED_SHARE * startEffort / GUIDED_RUNS / 2;
    for (int run = 0; run < GUIDED_RUNS && !search.stopped(); run++) {
      incumbent.trade(portfolio.refine(guide.build(effort), POLISH_WARMTH, effort));
    }
  }

  private void persist(Layout first) {
    Layout best = first;
    for (int run = 0; run < PATIENCE && !search.stopped(); run++) {
      best = incumbent.trade(portfolio.restart(best, startEffort / START_RUNS));
    }
  }
}
