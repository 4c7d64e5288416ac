package org.twinpath.thesis.heuristic;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * A heuristic that lays all links anew. It has nothing to show until it ends, so a stop drops its
 * work whole.
 */
abstract class NetworkBuilder implements Heuristic {

  /**
   * All but rings, which these methods form only by luck. A biconnected network also survives the
   * loss of a link, and stays biconnected when the required links are added to it.
   */
  @Override
  public boolean supports(Problem problem) {
    return problem.topology() == Topology.ANY;
  }

  @Override
  public void run(Search search) {
    Runnable checkpoint =
        () -> {
          if (search.stopped()) {
            throw new CancellationException();
          }
        };
    try {
      if (supports(search.problem())) {
        build(search, checkpoint).ifPresent(search::offer);
      }
    } catch (CancellationException stopped) {
      // The unfinished work is dropped.
    }
  }

  /** Looks for a network, and runs {@code checkpoint} often, which throws after a stop. */
  abstract Optional<Network> build(Search search, Runnable checkpoint);
}
