package org.twinpath.solver.internal.choice;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.choice.CandidateSites;
import org.twinpath.model.choice.ChoiceSearch;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.NestedSolve;
import org.twinpath.solver.internal.Solve;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Finds the cheapest network that is no more exposed than the best choice of a {@link
 * ChoiceSearch}. Many choices may tie, so it branches only until the candidates that are left make
 * one {@link Subproblem}, in which the solver chooses among them. A real plan mostly has one.
 */
final class CheapestChoice {
  /** A subproblem gets an equal share of the time left, as if at most this many were waiting. */
  private static final int MOST_SHARES = 4;

  /** Candidates that wait, with a bound on the cost of their networks. */
  private record Branch(CandidateSites candidates, double bound) {}

  private final SolveState state;
  private final ChoiceSearch search;
  private final CandidateSites best;

  /** Whether the exposure is proved the least. If not, only the best choice's branch is solved. */
  private final boolean proved;

  private final Deque<Branch> open = new ArrayDeque<>();

  /** Why the first branch that was given up ended, and the least bound of all such branches. */
  private StopReason reason = StopReason.PROVED;

  private double boundGivenUp = Double.POSITIVE_INFINITY;

  CheapestChoice(SolveState state, ChoiceSearch search, boolean proved) {
    this.state = state;
    this.search = search;
    this.proved = proved;
    best = search.best().orElseThrow();
  }

  /** Gets a first network. With one site per cluster the heuristic cannot fail to find one. */
  void begin(@Nullable Network start, Algorithm algorithm) {
    if (start != null && !search.beats(start)) {
      state.incumbent().offer(start, Solve.GIVEN);
      return;
    }
    if (start != null) {
      state.log().line("The starting network is set aside. Other sites leave less exposed.");
    }
    if (!state.plan().heuristics().isEmpty()) {
      Subproblem fixed = new Subproblem(state.problem(), new Gates(state.problem(), best));
      NestedSolve.Observer observer =
          (network, source) -> state.incumbent().offer(fixed.expand(network), source);
      new NestedSolve(state, state.termination().secondsLeft(), null, observer)
          .untilFirstNetwork()
          .run(fixed.problem(), List.of(algorithm), null, null);
    }
  }

  /** Says why it ended. It is proved if no branch holds a cheaper network. */
  StopReason run(Algorithm algorithm) {
    push(search.whole(), 0);
    while (!open.isEmpty()) {
      if (state.stopped() || state.termination().secondsLeft() == 0) {
        return StopReason.TIME_LIMIT;
      }
      Branch branch = open.pop();
      if (!state.incumbent().rulesOut(branch.bound)) {
        process(branch, algorithm);
      }
    }
    if (reason == StopReason.PROVED && state.incumbent().network().isEmpty()) {
      throw new SolveException(
          "No network was found on sites that are known to have one: a cut in use is not valid.");
    }
    return reason;
  }

  private void process(Branch branch, Algorithm algorithm) {
    CandidateSites candidates = branch.candidates;
    if (best.bound().exceeds(candidates.bound())) {
      push(candidates.branchOn(search.culprit(candidates)), branch.bound);
      return;
    }
    Gates gates = new Gates(state.problem(), candidates);
    gates
        .siteToDecide()
        .ifPresentOrElse(
            site -> push(candidates.branchOn(site), branch.bound),
            () -> new Attempt(branch, gates).run(algorithm));
  }

  /** Keeps the branches that may attain the best exposure. That of the best choice goes first. */
  private void push(List<CandidateSites> branches, double bound) {
    branches.stream()
        .flatMap(each -> each.narrowedTo(exposure -> !exposure.exceeds(best.bound())).stream())
        .filter(each -> proved || each.hasAll(best))
        .sorted(Comparator.comparing(each -> each.hasAll(best)))
        .forEach(each -> open.push(new Branch(each, bound)));
  }

  /** One solve of a branch's subproblem. */
  private final class Attempt implements NestedSolve.Observer {
    private final CandidateSites candidates;
    private final Subproblem subproblem;
    private final double boundOfOthers;
    private double bound;

    /** The site to decide if the solve's best network is too exposed. */
    private OptionalInt crossing = OptionalInt.empty();

    Attempt(Branch branch, Gates gates) {
      candidates = branch.candidates;
      bound = branch.bound;
      subproblem = new Subproblem(state.problem(), gates);
      boundOfOthers = open.stream().mapToDouble(Branch::bound).reduce(boundGivenUp, Math::min);
    }

    void run(Algorithm algorithm) {
      double seconds = state.termination().secondsLeft() / Math.min(MOST_SHARES, open.size() + 1);
      Network start = state.incumbent().network().flatMap(subproblem::project).orElse(null);
      StopReason ended =
          new NestedSolve(state, seconds, "", this)
              .run(subproblem.problem(), List.of(algorithm), start, null);
      if (hasEnough() || (ended == StopReason.PROVED && crossing.isEmpty())) {
        return;
      }
      if (crossing.isPresent()) {
        push(candidates.branchOn(crossing.getAsInt()), bound);
      } else if (ended == StopReason.TIME_LIMIT) {
        open.addLast(new Branch(candidates, bound));
      } else {
        reason = reason == StopReason.PROVED ? ended : reason;
        boundGivenUp = Math.min(boundGivenUp, bound);
      }
    }

    @Override
    public void network(Network network, String source) {
      Network real = subproblem.expand(network);
      crossing =
          search.beats(real) ? OptionalInt.of(subproblem.crossingIn(real)) : OptionalInt.empty();
      if (crossing.isEmpty()) {
        state.incumbent().offer(real, source);
      }
    }

    @Override
    public void bound(double raised) {
      bound = Math.max(bound, raised);
      if (proved) {
        state.wholeTree().raiseBound(Math.min(bound, boundOfOthers));
      }
    }

    @Override
    public boolean hasEnough() {
      return state.incumbent().rulesOut(bound);
    }
  }
}
