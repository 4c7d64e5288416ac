package org.twinpath.thesis.heuristic;

import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;

/**
 * Variable neighbourhood descent from the best network (section 4.1.2 of the thesis): {@link
 * ClusterHeadExchange}, then {@link EdgeSwap}, over and over until neither improves it. Like them,
 * it honours every constraint.
 */
public final class VariableNeighbourhoodDescent implements Heuristic {
  @Override
  public String name() {
    return "vnd";
  }

  @Override
  public void run(Search search) {
    search.best().ifPresent(best -> descend(search, best));
  }

  private static void descend(Search search, Network start) {
    Network exchanged = ClusterHeadExchange.descend(search.problem(), start, search);
    search.offer(exchanged);
    while (!search.stopped()) {
      Network swapped = EdgeSwap.descend(search.problem(), exchanged, search);
      search.offer(swapped);
      exchanged = ClusterHeadExchange.descend(search.problem(), swapped, search);
      if (exchanged.equals(swapped)) {
        return;
      }
      search.offer(exchanged);
    }
  }
}
