package org.twinpath.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.NestedSolve;
import org.twinpath.solver.internal.Solve;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The solves of all pieces, whose best networks and bounds make those of the whole. Thread-safe,
 * since a piece reports from any of its threads.
 */
final class Assembly {
  /** Putting a network together and checking it takes at most about this share of the time. */
  private static final double SHARE_OF_TIME = 0.1;

  private final SolveState whole;
  private final Decomposition parts;
  private final double fixedCost;
  private final List<Algorithm> algorithms;
  private final List<PieceSolve> solves = new ArrayList<>();
  private int missing;

  /** What found the last network of a piece, unless the whole has heard of it. */
  private @Nullable String unreported = "blocks";

  private double nextReport;

  /** Each piece starts from its part of the whole's network. */
  Assembly(SolveState whole, Decomposition parts, List<Algorithm> algorithms) {
    this.whole = whole;
    this.parts = parts;
    this.algorithms = algorithms;
    fixedCost = parts.fixedCost();
    missing = parts.pieces().size();
    Function<Piece, Optional<Network>> start = projection(whole.incumbent().network());
    Function<Piece, Optional<Network>> optimum = projection(whole.debug().network());
    for (Piece piece : parts.pieces()) {
      PieceSolve solve = new PieceSolve(piece.problem(), optimum.apply(piece).orElse(null));
      solves.add(solve);
      start.apply(piece).ifPresent(network -> solve.network(network, Solve.GIVEN));
    }
  }

  private Function<Piece, Optional<Network>> projection(Optional<Network> network) {
    if (network.isEmpty()) {
      return piece -> Optional.empty();
    }
    Set<Link> links = new HashSet<>(network.get().links());
    Adjacency bySite = Adjacency.of(whole.problem().siteCount(), links);
    return piece ->
        Optional.of(piece.project(links, bySite))
            .filter(part -> NetworkChecker.check(piece.problem(), part).valid());
  }

  List<PieceSolve> smallestFirst() {
    return solves.stream().sorted(Comparator.comparingInt(PieceSolve::size)).toList();
  }

  private void reportIfDue() {
    if (whole.termination().seconds() >= nextReport) {
      report();
    }
  }

  synchronized void report() {
    double start = whole.termination().seconds();
    if (missing == 0 && unreported != null) {
      List<Network> networks =
          solves.stream().map(solve -> solve.best).map(Objects::requireNonNull).toList();
      whole.incumbent().offer(parts.assemble(networks), unreported);
      unreported = null;
    }
    whole
        .wholeTree()
        .raiseBound(fixedCost + solves.stream().mapToDouble(solve -> solve.bound).sum());
    nextReport = start + (whole.termination().seconds() - start) / SHARE_OF_TIME;
  }

  /** The solves of one piece, each of which starts from its best network. */
  final class PieceSolve implements NestedSolve.Observer {
    private final Problem problem;
    private final @Nullable Network knownOptimum;
    private volatile @Nullable Network best;
    private double bound;

    /** Why its last solve ended. A piece that has had no time yet counts as out of time. */
    private StopReason reason = StopReason.TIME_LIMIT;

    private PieceSolve(Problem problem, @Nullable Network knownOptimum) {
      this.problem = problem;
      this.knownOptimum = knownOptimum;
    }

    int size() {
      return problem.siteCount();
    }

    StopReason reason() {
      return reason;
    }

    /** Stops as soon as the piece has a network. */
    void findAnyNetwork(double seconds) {
      if (best == null) {
        StopReason ended = run(new NestedSolve(whole, seconds, null, this).untilFirstNetwork());
        reason = ended == StopReason.PROVED ? ended : reason;
      }
    }

    /**
     * The phases of the {@code last} piece, which is the largest, are shown as those of the whole.
     */
    void solve(double seconds, boolean last) {
      reason = run(new NestedSolve(whole, seconds, last ? "Largest piece: " : null, this));
    }

    private StopReason run(NestedSolve solve) {
      StopReason ended = solve.run(problem, algorithms, best, knownOptimum);
      if (ended == StopReason.PROVED && best == null) {
        whole.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
      }
      return ended;
    }

    @Override
    public void network(Network network, String source) {
      synchronized (Assembly.this) {
        Network old = best;
        if (old == null || network.cost() < old.cost()) {
          missing -= old == null ? 1 : 0;
          best = network;
          unreported = source;
          reportIfDue();
        }
      }
    }

    @Override
    public void bound(double raised) {
      synchronized (Assembly.this) {
        bound = Math.max(bound, raised);
        reportIfDue();
      }
    }
  }
}
