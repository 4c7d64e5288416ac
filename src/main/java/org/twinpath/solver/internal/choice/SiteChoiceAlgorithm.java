package org.twinpath.solver.internal.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Feature;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.choice.Exposure;
import org.twinpath.model.duty.SiteChoice;
import org.twinpath.model.duty.SiteChoice.Estimate;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.NestedSolve;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The algorithm for best effort with duties, where clusters have several sites.
 *
 * <p>If some network meets the duties of whole clusters, the cheapest such is the answer. Otherwise
 * sets of candidates are tried in the order of the least exposure that they allow, each by a solve
 * that asks for just that exposure. So the first network found is the least exposed. If half of the
 * time passes without one, the greedy choice of sites is solved, and no bound is given.
 */
public final class SiteChoiceAlgorithm implements Algorithm {
  private static final double SHARE_FOR_CHOICE = 0.5;

  private final Algorithm direct;

  /** Takes an algorithm for problems whose duties bind. */
  public SiteChoiceAlgorithm(Algorithm direct) {
    this.direct = direct;
  }

  @Override
  public Set<Feature> knownFeatures() {
    return direct.knownFeatures();
  }

  @Override
  public boolean handles(Plan plan) {
    return plan.problem().weighsExposure() && plan.problem().hasDuties();
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    new Run(state, null).solve();
  }

  /** The start may be more exposed than need be, so only a solve whose duties it meets takes it. */
  @Override
  public void runFrom(
      Network start, SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    new Run(state, start).solve();
  }

  /** Candidates that wait, with a bound on their exposure. */
  private record Branch(BitSet sites, Exposure bound) {}

  /** One solve of the whole problem. */
  private final class Run implements NestedSolve.Observer {
    private final SolveState state;
    private final Problem problem;
    private final @Nullable Network start;
    private final double patience;
    private final Set<BitSet> seen = new HashSet<>();
    private final Queue<Branch> open =
        new PriorityQueue<>(
            Comparator.comparing(Branch::bound)
                .thenComparingInt(branch -> branch.sites.cardinality()));

    /** Whether the bound of the solve that runs holds for the whole, once there is a network. */
    private boolean isLast = true;

    /** Whether the solve that runs has found a network. */
    private boolean hasFound;

    private boolean givenUp;

    Run(SolveState state, @Nullable Network start) {
      this.state = state;
      this.start = start;
      problem = state.problem();
      patience = state.termination().secondsLeft() * (1 - SHARE_FOR_CHOICE);
    }

    void solve() {
      StopReason ended = attempt(problem.withBindingDuties());
      if (ended == StopReason.PROVED && !hasNetwork()) {
        state.log().line("Seeking the choice of sites that leaves the least exposed");
        ended = search(problem.duties().choice());
      }
      if (ended != StopReason.PROVED && !hasNetwork() && !state.stopped()) {
        state.log().line("Other sites may leave less exposed, so no bound on the cost is given");
        ended = hasEnough() ? StopReason.TIME_LIMIT : ended;
        isLast = false;
        givenUp = true;
        SiteChoice choice = problem.duties().choice();
        choice.greedy().ifPresent(greedy -> attempt(problem.onSites(greedy.sites())));
      }
      if (ended == StopReason.PROVED) {
        state.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
      } else {
        state.termination().stop(ended);
      }
    }

    private StopReason search(SiteChoice choice) {
      push(choice.usable(), Exposure.NONE);
      Exposure least = null;
      while (!open.isEmpty() && (least == null || !open.element().bound.exceeds(least))) {
        if (state.stopped() || hasEnough()) {
          return StopReason.TIME_LIMIT;
        }
        Branch branch = open.remove();
        Optional<Estimate> found = choice.estimate(branch.sites);
        if (found.isEmpty() || isReplaced(branch, found.get(), choice)) {
          continue;
        }
        isLast = open.isEmpty() || open.element().bound.exceeds(branch.bound);
        Estimate estimate = found.get();
        hasFound = false;
        StopReason ended = attempt(problem.onSites(estimate.sites()));
        if (ended != StopReason.PROVED) {
          return ended;
        }
        if (hasFound) {
          least = estimate.bound();
        } else if (least == null) {
          divide(estimate, anyOpenCluster(estimate.sites()), choice);
        }
      }
      return StopReason.PROVED;
    }

    /**
     * Puts a branch back, or its parts in its place, unless one solve can ask for just its bound.
     */
    private boolean isReplaced(Branch branch, Estimate estimate, SiteChoice choice) {
      if (estimate.bound().exceeds(branch.bound)) {
        open.add(new Branch(estimate.sites(), estimate.bound()));
      } else if (!estimate.extra().isEmpty()) {
        BitSet best = (BitSet) estimate.sites().clone();
        estimate.extra().keySet().forEach(best::clear);
        push(best, branch.bound);
        estimate
            .extra()
            .forEach(
                (site, more) ->
                    push(choice.with(estimate.sites(), site), estimate.bound().plus(more, 1)));
      } else if (estimate.undecided().isPresent()) {
        divide(estimate, estimate.undecided(), choice);
      } else {
        return false;
      }
      return true;
    }

    /** A cluster that still has several candidates, and a protected one if there is one. */
    private OptionalInt anyOpenCluster(BitSet sites) {
      return IntStream.concat(
              problem.protectedClusters().stream().mapToInt(Integer::intValue),
              IntStream.range(0, problem.clusterCount()))
          .filter(cluster -> Arrays.stream(problem.sitesOf(cluster)).filter(sites::get).count() > 1)
          .findFirst();
    }

    private void divide(Estimate estimate, OptionalInt cluster, SiteChoice choice) {
      cluster.stream()
          .flatMap(each -> Arrays.stream(problem.sitesOf(each)))
          .filter(estimate.sites()::get)
          .forEach(site -> push(choice.with(estimate.sites(), site), estimate.bound()));
    }

    private void push(BitSet sites, Exposure bound) {
      if (seen.add(sites)) {
        open.add(new Branch(sites, bound));
      }
    }

    private StopReason attempt(Problem narrower) {
      return new NestedSolve(state, state.termination().secondsLeft(), "", this)
          .run(narrower, List.of(direct), start, null);
    }

    private boolean hasNetwork() {
      return state.incumbent().network().isPresent();
    }

    @Override
    public void network(Network network, String source) {
      hasFound = true;
      state.incumbent().offer(network, source);
    }

    @Override
    public void bound(double bound) {
      if (isLast && hasNetwork()) {
        state.wholeTree().raiseBound(bound);
      }
    }

    @Override
    public boolean hasEnough() {
      return !givenUp && !hasNetwork() && state.termination().secondsLeft() < patience;
    }
  }
}
