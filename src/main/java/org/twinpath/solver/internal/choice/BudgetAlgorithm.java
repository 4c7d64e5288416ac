package org.twinpath.solver.internal.choice;

import java.util.List;
import java.util.Set;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.Feature;
import org.twinpath.model.Network;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.Budget;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.NestedSolve;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The algorithm for a budget. It asks a solve for the cheapest network that protects a quota of
 * importance, and ends that solve as soon as it finds one within the budget or rules all out. So
 * each quota raises the importance or lowers its bound. Quotas far above the best network are ruled
 * out quickly, which gives the live bound; the solves are allowed more nodes in each pass. Last,
 * the cost is proved for the greatest importance.
 */
public final class BudgetAlgorithm implements Algorithm {
  /** Each pass allows a solve this many times the nodes of the last. */
  private static final int GROWTH = 25;

  /** A pass halves the range of quotas until it is less than this share of the bound. */
  private static final double FINE = 0.004;

  /** The search for the least budget leaves this share of the time, to say what it has found. */
  private static final double RESERVE = 0.05;

  /**
   * The first quota lies this share of the bound above the first design, and most often gives a
   * near bound at once.
   */
  private static final double NEAR = 0.02;

  private final Algorithm direct;

  /** Takes an algorithm for problems with a quota. */
  public BudgetAlgorithm(Algorithm direct) {
    this.direct = direct;
  }

  @Override
  public Set<Feature> knownFeatures() {
    return direct.knownFeatures();
  }

  @Override
  public boolean handles(Plan plan) {
    return plan.problem().budget().filter(budget -> budget.quota().isEmpty()).isPresent();
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    new Run(state, heuristics).solve();
  }

  /** One solve of the whole problem. */
  private final class Run implements NestedSolve.Observer {
    private final SolveState state;
    private final HeuristicRunner heuristics;
    private final Problem problem;
    private final Budget budget;

    /** The cheapest network that the last solve has found, and its bound. */
    private double cheapest;

    private double least;
    private boolean joining;
    private boolean provingCost;

    Run(SolveState state, HeuristicRunner heuristics) {
      this.state = state;
      this.heuristics = heuristics;
      problem = state.problem();
      budget = problem.budget().orElseThrow();
    }

    void solve() {
      state.bound().lowerImportance(budget.attainable(problem));
      state.progress().report();
      heuristics.runAll(Stage.START, null);
      if (!hasNetwork() && !state.stopped()) {
        join();
      }
      if (state.options().mode() == Mode.HEURISTIC) {
        searchFreely();
      }
      long near = reached() + 1 + (long) (NEAR * bound());
      if (!state.stopped() && near < bound()) {
        decides(near, 1);
      }
      for (long nodes = 1;
          !state.stopped() && reached() < bound();
          nodes = Math.min(nodes, Long.MAX_VALUE / GROWTH) * GROWTH) {
        pass(nodes);
        if (reached() < bound()
            && state.progress().current().nodes() >= state.wholeTree().nodeLimit()) {
          state.termination().stop(StopReason.NODE_LIMIT);
        }
      }
      if (!state.stopped()) {
        state
            .log()
            .line(
                "No design within the budget protects more than "
                    + words(reached())
                    + ", so its cost is proved next");
        provingCost = true;
        end(
            nested(1)
                .run(
                    withQuota(reached()),
                    List.of(direct),
                    state.incumbent().network().orElseThrow(),
                    null));
      }
    }

    private void searchFreely() {
      heuristics.onAllThreads(
          own -> own.runAll(Stage.OPEN_ENDED, null), own -> own.runAll(Stage.OPEN_ENDED, null));
    }

    /** Finds a first network, or the least that one costs. */
    private void join() {
      joining = true;
      StopReason ended =
          nested(1 - RESERVE)
              .run(
                  problem.withBudget(budget.withQuota(0, Double.POSITIVE_INFINITY)),
                  List.of(direct),
                  null,
                  null);
      joining = false;
      if (hasNetwork()) {
        heuristics.runAll(Stage.START, null);
      } else if (Double.isFinite(cheapest)
          && (ended == StopReason.PROVED || least > budget.ceiling())) {
        String needed =
            ended == StopReason.PROVED
                ? "The least that does is " + Budget.words(cheapest)
                : "That takes at least %s, and %s is enough"
                    .formatted(Budget.words(least), Budget.words(cheapest));
        state
            .bound()
            .refute(
                new Obstacle(
                    "The budget of %s is too small to join every site to a source%s. %s."
                        .formatted(
                            Budget.words(budget.money()),
                            problem.features().contains(Feature.ROUTE_LIMITS)
                                ? " within its limits"
                                : "",
                            needed),
                    List.of(),
                    List.of()));
      } else {
        end(ended);
      }
    }

    /**
     * Halves the quotas that solves of so many nodes may still decide, and first tries the least.
     */
    private void pass(long nodes) {
      long undecided = reached();
      while (!state.stopped() && Math.max(undecided, reached()) < bound()) {
        boolean first = undecided <= reached();
        long low = Math.max(undecided, reached());
        if (!first && bound() - low <= FINE * bound()) {
          break;
        }
        long quota = first ? low + 1 : low + (bound() - low + 1) / 2;
        undecided = decides(quota, nodes) ? undecided : quota;
      }
      if (nodes > 1 && reached() < bound()) {
        heuristics.runAll(Stage.START, null);
      }
    }

    /** Solves for a quota, and returns false if that takes more than so many nodes. */
    private boolean decides(long quota, long nodes) {
      StopReason ended =
          nested(1)
              .withinNodes(nodes)
              .untilFirstNetwork()
              .run(withQuota(quota), List.of(direct), null, null);
      if (reached() >= quota) {
        heuristics.runAll(Stage.START, null);
      } else if (ended == StopReason.PROVED) {
        state.log().line("No design within the budget protects " + words(quota));
        state.bound().lowerImportance(quota - 1);
      } else if (ended == StopReason.CONVERGED) {
        // The plan has too many links for an LP.
        searchFreely();
      } else if (ended != StopReason.NODE_LIMIT) {
        end(ended);
      }
      return ended != StopReason.NODE_LIMIT;
    }

    private NestedSolve nested(double shareOfTime) {
      cheapest = Double.POSITIVE_INFINITY;
      least = 0;
      return new NestedSolve(state, shareOfTime * state.termination().secondsLeft(), null, this);
    }

    private Problem withQuota(long quota) {
      return problem.withBudget(budget.withQuota(quota, budget.money()));
    }

    private void end(StopReason ended) {
      if (ended == StopReason.PROVED) {
        state.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
      } else if (ended != StopReason.CANCELLED) {
        state.termination().stop(ended);
      }
    }

    private boolean hasNetwork() {
      return state.incumbent().network().isPresent();
    }

    private long reached() {
      return state.incumbent().worth().steps();
    }

    private long bound() {
      return state.bound().importance().orElseThrow();
    }

    private String words(long steps) {
      return "an importance of " + Budget.words(budget.importance(steps));
    }

    @Override
    public void network(Network network, String source) {
      cheapest = network.cost();
      state.incumbent().offer(network, source);
    }

    @Override
    public void bound(double bound) {
      least = bound;
      if (provingCost) {
        state.wholeTree().raiseBound(bound);
      }
    }

    @Override
    public boolean hasEnough() {
      return joining && hasNetwork();
    }
  }
}
