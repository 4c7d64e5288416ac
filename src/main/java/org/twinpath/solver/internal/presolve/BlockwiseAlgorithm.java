package org.twinpath.solver.internal.presolve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.twinpath.model.Feature;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.presolve.Assembly.PieceSolve;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Threads;

/**
 * The algorithm for problems with needs or best effort: it makes a {@link Decomposition}, and has
 * each piece solved by the algorithm that suits it.
 *
 * <p>A first pass gets any network for each piece, so that the whole has one early. The next solves
 * them from the smallest up, each within an equal share of the time that is left. Pieces that ran
 * out of their share go round again with what the others have saved.
 */
public final class BlockwiseAlgorithm implements Algorithm {
  private final List<Algorithm> forPieces;

  /** A piece goes to the first of these that handles it. */
  public BlockwiseAlgorithm(List<Algorithm> forPieces) {
    this.forPieces = List.copyOf(forPieces);
  }

  /** A piece keeps only its needs and groups, so any other feature would be lost on the way. */
  @Override
  public Set<Feature> knownFeatures() {
    return Feature.NEEDS;
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    // A city takes a second or two to split, which a stop must not wait for.
    CompletableFuture<Optional<Decomposition>> split = new CompletableFuture<>();
    Threads.runDetachable(() -> split.complete(Decomposition.of(state.problem())), state);
    if (!split.isDone()) {
      return;
    }
    Optional<Decomposition> parts = split.join();
    if (parts.isEmpty()) {
      state.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
      return;
    }
    Assembly assembly = new Assembly(state, parts.get(), forPieces);
    List<PieceSolve> solves = assembly.smallestFirst();
    state
        .log()
        .line(
            "%d pieces, the largest of %d sites"
                .formatted(
                    solves.size(), solves.stream().mapToInt(PieceSolve::size).max().orElse(0)));
    try {
      assembly.report();
      solveAll(state, assembly, solves);
    } finally {
      assembly.report();
    }
    Optional<StopReason> unproved =
        solves.stream().map(PieceSolve::reason).filter(r -> r != StopReason.PROVED).findFirst();
    unproved.ifPresentOrElse(
        state.termination()::stop, () -> state.wholeTree().raiseBound(Double.POSITIVE_INFINITY));
  }

  private static void solveAll(SolveState state, Assembly assembly, List<PieceSolve> solves) {
    boolean firstPass = solves.size() > 1 && !state.plan().heuristics().isEmpty();
    for (int i = 0; i < solves.size() && firstPass && !state.stopped(); i++) {
      solves.get(i).findAnyNetwork(share(state, solves.size() - i));
    }
    assembly.report();
    while (!state.stopped() && state.termination().secondsLeft() > 0) {
      List<PieceSolve> open =
          solves.stream().filter(solve -> solve.reason() == StopReason.TIME_LIMIT).toList();
      if (open.isEmpty()) {
        return;
      }
      for (int i = 0; i < open.size() && !state.stopped(); i++) {
        open.get(i).solve(share(state, open.size() - i), open.size() - i == 1);
      }
    }
    state.termination().stop(StopReason.TIME_LIMIT);
  }

  private static double share(SolveState state, int pieces) {
    return state.termination().secondsLeft() / pieces;
  }
}
