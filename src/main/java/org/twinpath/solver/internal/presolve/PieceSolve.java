package org.twinpath.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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

/** The solves of one piece, each of which starts from its best network and reports to the whole. */
final class PieceSolve implements NestedSolve.Observer {
  private final SolveState whole;
  private final Assembly assembly;
  private final int index;
  private final Problem problem;
  private final List<Algorithm> algorithms;
  private final @Nullable Network knownOptimum;

  /** Why its last solve ended. A piece that has had no time yet counts as out of time. */
  private StopReason reason = StopReason.TIME_LIMIT;

  private PieceSolve(
      SolveState whole,
      Assembly assembly,
      int index,
      Problem problem,
      List<Algorithm> algorithms,
      @Nullable Network knownOptimum) {
    this.whole = whole;
    this.assembly = assembly;
    this.index = index;
    this.problem = problem;
    this.algorithms = algorithms;
    this.knownOptimum = knownOptimum;
  }

  /** One for each piece, smallest first. Each starts from its part of the whole's network. */
  static List<PieceSolve> of(
      SolveState whole, List<Piece> pieces, Assembly assembly, List<Algorithm> algorithms) {
    Function<Piece, Optional<Network>> start =
        projection(whole.problem(), whole.incumbent().network());
    Function<Piece, Optional<Network>> optimum =
        projection(whole.problem(), whole.debug().network());
    List<PieceSolve> solves = new ArrayList<>();
    for (Piece piece : pieces) {
      int index = solves.size();
      start.apply(piece).ifPresent(network -> assembly.improve(index, network, Solve.GIVEN));
      solves.add(
          new PieceSolve(
              whole,
              assembly,
              index,
              piece.problem(),
              algorithms,
              optimum.apply(piece).orElse(null)));
    }
    solves.sort(Comparator.comparingInt(PieceSolve::size));
    return solves;
  }

  private static Function<Piece, Optional<Network>> projection(
      Problem problem, Optional<Network> network) {
    if (network.isEmpty()) {
      return piece -> Optional.empty();
    }
    Set<Link> links = new HashSet<>(network.get().links());
    Adjacency bySite = Adjacency.of(problem.siteCount(), links);
    return piece ->
        Optional.of(piece.project(links, bySite))
            .filter(part -> NetworkChecker.check(piece.problem(), part).valid());
  }

  int size() {
    return problem.siteCount();
  }

  StopReason reason() {
    return reason;
  }

  /** Stops as soon as the piece has a network. */
  void findAnyNetwork(double seconds) {
    if (assembly.network(index).isEmpty()) {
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
    StopReason ended =
        solve.run(problem, algorithms, assembly.network(index).orElse(null), knownOptimum);
    if (ended == StopReason.PROVED && assembly.network(index).isEmpty()) {
      whole.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
    }
    return ended;
  }

  @Override
  public void network(Network network, String source) {
    assembly.improve(index, network, source);
  }

  @Override
  public void bound(double bound) {
    assembly.raiseBound(index, bound);
  }
}
