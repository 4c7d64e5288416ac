package org.twinpath.solver.internal.choice;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Feature;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.choice.ChoiceSearch;
import org.twinpath.model.choice.FullProtection;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.NestedSolve;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The algorithm for best effort where the choice of sites decides what can be protected.
 *
 * <p>If {@link FullProtection} is possible, the problem is an ordinary one with needs. Otherwise a
 * {@link ChoiceSearch} settles the least exposure, and a {@link CheapestChoice} the least cost at
 * that exposure. No network is reported before the exposure is settled, since a less exposed one
 * may cost more. Where that exposure is not proved the least, no bound is reported either.
 */
public final class LeastExposureAlgorithm implements Algorithm {
  /** The share of the time in which a network with full protection must appear, if one may. */
  private static final double SHARE_FOR_FULL_PROTECTION = 0.5;

  /** The share of the time for the choice of sites, during which no network can be shown. */
  private static final double SHARE_FOR_CHOICE = 0.25;

  private final Algorithm blockwise;
  private final Algorithm direct;

  /**
   * Takes two algorithms for problems whose groups are given.
   *
   * @param direct reports each network at once, so that its first one is the same in every run
   */
  public LeastExposureAlgorithm(Algorithm blockwise, Algorithm direct) {
    this.blockwise = blockwise;
    this.direct = direct;
  }

  @Override
  public Set<Feature> knownFeatures() {
    return Feature.NEEDS;
  }

  @Override
  public boolean handles(Plan plan) {
    return plan.problem().weighsExposure() && !plan.problem().hasDuties();
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    solve(state, null, separators, heuristics);
  }

  @Override
  public void runFrom(
      Network start, SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    if (NetworkChecker.meetsGroups(state.problem(), start)) {
      blockwise.runFrom(start, state, separators, heuristics);
    } else {
      solve(state, start, separators, heuristics);
    }
  }

  private void solve(
      SolveState state,
      @Nullable Network start,
      SeparatorRunner separators,
      HeuristicRunner heuristics) {
    FullProtection full = FullProtection.of(state.problem(), state);
    if (full == FullProtection.POSSIBLE) {
      blockwise.run(state, separators, heuristics);
      return;
    }
    StopReason ofFull =
        full == FullProtection.UNKNOWN ? tryFullProtection(state) : StopReason.PROVED;
    if (state.incumbent().network().isPresent()) {
      conclude(state, ofFull);
    } else if (!state.stopped()) {
      solveInStages(state, start, ofFull);
    }
  }

  /** Has the solver settle what the brief search has not. Its bound holds once it has a network. */
  private StopReason tryFullProtection(SolveState state) {
    double patience = state.termination().secondsLeft() * (1 - SHARE_FOR_FULL_PROTECTION);
    NestedSolve.Observer observer =
        new NestedSolve.Observer() {
          @Override
          public void network(Network network, String source) {
            state.incumbent().offer(network, source);
          }

          @Override
          public void bound(double bound) {
            if (state.incumbent().network().isPresent()) {
              state.wholeTree().raiseBound(bound);
            }
          }

          @Override
          public boolean hasEnough() {
            return state.incumbent().network().isEmpty()
                && state.termination().secondsLeft() < patience;
          }
        };
    Problem problem = state.problem();
    StopReason ended =
        new NestedSolve(state, state.termination().secondsLeft(), "", observer)
            .run(
                problem.withProtectedGroups(problem.protectedGroups()),
                List.of(blockwise),
                null,
                null);
    return observer.hasEnough() && ended == StopReason.CONVERGED ? StopReason.TIME_LIMIT : ended;
  }

  private void solveInStages(SolveState state, @Nullable Network start, StopReason ofFull) {
    state.log().line("Seeking the choice of sites that leaves the least exposed");
    ChoiceSearch search = ChoiceSearch.of(state.problem());
    // The checker takes these same steps, and refuses a network that they beat.
    search.runBriefly(state);
    if (start != null) {
      search.offer(start);
    }
    StopReason ofSearch = goOn(state, search);
    if (search.best().isEmpty()) {
      StopReason ended = search.isComplete() ? StopReason.PROVED : joinAnyhow(state, search);
      if (search.best().isEmpty()) {
        conclude(state, ended);
        return;
      }
    }
    if (state.stopped()) {
      return;
    }
    StopReason ofChoice = search.isComplete() ? ofFull : ofSearch;
    boolean proved = ofChoice == StopReason.PROVED;
    state
        .log()
        .line(
            proved
                ? "The least exposure is proved"
                : "Other sites may leave less exposed, so no bound on the cost is given");
    CheapestChoice cheapest = new CheapestChoice(state, search, proved);
    cheapest.begin(start, direct);
    StopReason ofCost = cheapest.run(blockwise);
    conclude(state, proved ? ofCost : ofChoice);
  }

  /** Runs the search within its share of the time and the node limit, and says which it reached. */
  private static StopReason goOn(SolveState state, ChoiceSearch search) {
    double until = state.termination().secondsLeft() * (1 - SHARE_FOR_CHOICE);
    AtomicLong nodesLeft = new AtomicLong(state.wholeTree().nodeLimit());
    search.run(
        () ->
            state.stopped()
                || state.termination().secondsLeft() < until
                || nodesLeft.getAndDecrement() == 0);
    return nodesLeft.get() < 0 ? StopReason.NODE_LIMIT : StopReason.TIME_LIMIT;
  }

  /** Where the search has found no sites that can be joined, the solver looks for any. */
  private StopReason joinAnyhow(SolveState state, ChoiceSearch search) {
    NestedSolve.Observer observer = (network, source) -> search.offer(network);
    return new NestedSolve(state, state.termination().secondsLeft(), null, observer)
        .untilFirstNetwork()
        .run(state.problem().withProtectedGroups(List.of()), List.of(blockwise), null, null);
  }

  private static void conclude(SolveState state, StopReason reason) {
    if (reason == StopReason.PROVED) {
      state.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
    } else {
      state.termination().stop(reason);
    }
  }
}
