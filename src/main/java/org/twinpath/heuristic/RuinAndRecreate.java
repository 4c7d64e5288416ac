package org.twinpath.heuristic;

import java.util.SplittableRandom;

/** The default heuristic. */
final class RuinAndRecreate implements Heuristic {
  @Override
  public String name() {
    return "ruin-and-recreate";
  }

  @Override
  public void run(Search search) {
    Encoding encoding = Encoding.of(search.problem(), search).orElse(null);
    if (encoding == null) {
      return;
    }
    SplittableRandom random = new SplittableRandom(search.random().nextLong());
    SearchSpace space = encoding.space();
    Incumbent incumbent = new Incumbent(search, encoding);
    Shape shape = Shape.of(search.problem());
    if (space.siteCount() > 3000) {
      incumbent.trade(NearestNeighbourRing.build(space, encoding.neighbours(search), random));
      return;
    }
    Portfolio portfolio = new Portfolio(space.tabulate(), shape, random, search, incumbent::trade);
    Layout best = incumbent.trade(portfolio.construct());
    double n = space.siteCount();
    double effort =
        Tune.d("effort", 1)
            * Math.min(
                2.5e6,
                500 + 3 * n * Math.sqrt(5 * n * space.clusterCount()) * Math.min(1, n / 200));
    int rounds = (int) Tune.d("rounds", 4);
    if (search.stage() == Search.Stage.GUIDED) {
      portfolio.refine(best, 1, effort / 10);
      return;
    }
    for (int round = 0;
        round < (search.stage() == Search.Stage.START ? rounds : 200) && !search.stopped();
        round++) {
      best = incumbent.trade(portfolio.restart(best, effort / rounds));
    }
  }
}
