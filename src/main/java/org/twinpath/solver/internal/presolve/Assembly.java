package org.twinpath.solver.internal.presolve;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The best network and bound of each piece, and through them those of the whole. Thread-safe, since
 * a piece reports from any of its threads.
 */
final class Assembly {
  /** Putting a network together and checking it takes at most about this share of the time. */
  private static final double SHARE_OF_TIME = 0.1;

  private final SolveState whole;
  private final Decomposition parts;
  private final double fixedCost;
  private final @Nullable Network[] networks;
  private final double[] bounds;
  private int missing;

  /** What found the last network of a piece, unless the whole has heard of it. */
  private @Nullable String unreported;

  private double nextReport;

  Assembly(SolveState whole, Decomposition parts) {
    this.whole = whole;
    this.parts = parts;
    fixedCost = parts.fixedCost();
    missing = parts.pieces().size();
    networks = new Network[missing];
    bounds = new double[missing];
    unreported = "blocks";
  }

  synchronized Optional<Network> network(int piece) {
    return Optional.ofNullable(networks[piece]);
  }

  synchronized void improve(int piece, Network network, String source) {
    Network old = networks[piece];
    if (old == null || network.cost() < old.cost()) {
      missing -= old == null ? 1 : 0;
      networks[piece] = network;
      unreported = source;
      reportIfDue();
    }
  }

  synchronized void raiseBound(int piece, double bound) {
    bounds[piece] = Math.max(bounds[piece], bound);
    reportIfDue();
  }

  private void reportIfDue() {
    if (whole.termination().seconds() >= nextReport) {
      report();
    }
  }

  synchronized void report() {
    double start = whole.termination().seconds();
    if (missing == 0 && unreported != null) {
      whole
          .incumbent()
          .offer(
              parts.assemble(Arrays.stream(networks).map(Objects::requireNonNull).toList()),
              unreported);
      unreported = null;
    }
    whole.wholeTree().raiseBound(fixedCost + Arrays.stream(bounds).sum());
    nextReport = start + (whole.termination().seconds() - start) / SHARE_OF_TIME;
  }
}
