package org.twinpath.solver.internal.method;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * What further threads do while one works on the root. They follow the solutions of its LP with the
 * heuristics, so that it need not wait for those, and search freely in between. Thread-safe.
 */
public final class RootHelp {
  private final AtomicReference<@Nullable FractionalPoint> waiting = new AtomicReference<>();

  /** Leaves a solution for a further thread, in place of one that none has taken. */
  void post(FractionalPoint point) {
    waiting.set(point);
  }

  /** Works until {@code stop}, or until the free search looks pointless and no solution waits. */
  public void run(HeuristicRunner heuristics, StopSignal stop) {
    FractionalPoint point = null;
    do {
      if (point != null) {
        heuristics.runAll(Stage.GUIDED, point, stop);
      }
      heuristics.runAll(Stage.OPEN_ENDED, null, () -> stop.stopped() || waiting.get() != null);
      point = waiting.getAndSet(null);
    } while (point != null && !stop.stopped());
  }
}
