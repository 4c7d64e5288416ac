package org.twinpath.heuristic.thesis;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;

/** Work that has nothing to show until it ends, and is dropped whole on a stop. */
@FunctionalInterface
interface Attempt {

  /** Looks for a network, and runs {@code checkpoint} often, which throws after a stop. */
  Optional<Network> make(Runnable checkpoint);

  /** Makes the attempt and offers its network, if it finds one before the search stops. */
  static void offer(Search search, Attempt attempt) {
    Runnable checkpoint =
        () -> {
          if (search.stopped()) {
            throw new CancellationException();
          }
        };
    Optional<Network> network;
    try {
      network = attempt.make(checkpoint);
    } catch (CancellationException stopped) {
      return;
    }
    network.ifPresent(search::offer);
  }
}
