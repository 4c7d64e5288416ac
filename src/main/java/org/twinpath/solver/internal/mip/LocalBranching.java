package org.twinpath.solver.internal.mip;

import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * Local branching (Fischetti and Lodi, 2003): SCIP searches the networks that lack only a few links
 * of the best one. After a gain it goes on from there, and otherwise it allows more change. Without
 * a network to start from, the {@link FeasibilityPump} finds one.
 */
public final class LocalBranching implements Heuristic {

  /** The links of the best network that may go at first, and how many more after a vain search. */
  private static final int FIRST_RADIUS = 6;

  private static final int WIDENING = 4;

  /** The nodes of one search. */
  private static final long NODES = 200;

  @Override
  public String name() {
    return "local-branching";
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.siteCount() <= SmallProgram.MOST_SITES;
  }

  @Override
  public void run(Search search) {
    if (search.best().isEmpty()) {
      new FeasibilityPump().run(search);
    }
    int widest =
        search.stage() == Search.Stage.OPEN_ENDED
            ? search.problem().clusterCount() + WIDENING
            : FIRST_RADIUS;
    for (int radius = FIRST_RADIUS;
        search.best().isPresent()
            && !search.stopped()
            && (radius == FIRST_RADIUS || radius <= widest); ) {
      Network centre = search.best().orElseThrow();
      Cut.Builder kept = Cut.builder();
      centre.links().forEach(link -> kept.link(link.from(), link.to(), 1));
      new SmallProgram(search, search.problem())
          .search(List.of(kept.atLeast(centre.links().size() - radius)), NODES);
      radius =
          search.best().orElseThrow().cost() < centre.cost() ? FIRST_RADIUS : radius + WIDENING;
    }
  }
}
