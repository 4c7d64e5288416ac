package org.twinpath.heuristic;

import java.util.SplittableRandom;
import org.twinpath.model.StopSignal;

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) with geometric cooling. */
final class Annealing {
  /** Temperatures are shares of a typical link's cost. Below this one little is accepted. */
  private static final double COLD = 0.04;

  private final SplittableRandom random;
  private final StopSignal stop;

  Annealing(SplittableRandom random, StopSignal stop) {
    this.random = random;
    this.stop = stop;
  }

  /** The best layout met in {@code steps} steps from {@code start}, which is one of them. */
  Layout run(Walk walk, Layout start, double heat, long steps) {
    walk.load(start);
    Layout best = start;
    double share = heat;
    double cooling = StrictMath.pow(COLD / heat, 1.0 / Math.max(1, steps));
    for (long step = 0; step < steps && !stop.stopped(); step++) {
      long before = walk.cost();
      walk.step(before + (long) (share * best.typicalLink() * random.nextExponential()));
      if (walk.cost() != before && (walk.cost() < best.cost() || !best.isValid())) {
        Layout layout = walk.layout();
        assert layout.cost() == walk.cost() : "A move mispredicted its change of cost";
        best = best.or(layout);
      }
      share *= cooling;
    }
    return best;
  }
}
