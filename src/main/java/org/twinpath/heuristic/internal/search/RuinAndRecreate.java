package org.twinpath.heuristic.internal.search;

import java.util.SplittableRandom;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.SearchSpace;

/**
 * The default heuristic: ruin and recreate under simulated annealing, on rings and on networks of
 * any shape. It honours every kind of problem.
 *
 * <p>{@link TableSchedule} runs it on a problem that is small enough for a table of all weights,
 * and {@link WindowSchedule} on one part after another of a larger one.
 */
public final class RuinAndRecreate implements Heuristic {
  /** A step takes time linear in the clusters, so beyond this many windows do better. */
  private static final int MAX_TABLE_CLUSTERS = 250;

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
    SearchSpace space = encoding.space();
    SplittableRandom random = new SplittableRandom(search.random().nextLong());
    if (space.siteCount() <= TableSchedule.MAX_SITES
        && space.clusterCount() <= MAX_TABLE_CLUSTERS) {
      new TableSchedule(search, encoding, random).run();
    } else {
      new WindowSchedule(search, encoding, random).run();
    }
  }
}
