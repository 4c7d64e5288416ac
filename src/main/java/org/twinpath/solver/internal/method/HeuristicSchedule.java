package org.twinpath.solver.internal.method;

import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.state.SolveState;

/** Decides when one thread runs the heuristics during the proof, and on which LP solutions. */
public final class HeuristicSchedule {
  private static final String SOURCE = "relaxation";

  /** The rounds of cuts at the root between two calls of the heuristics. */
  private static final int ROOT_ROUNDS = 15;

  private static final int HELPED_ROUNDS = 4;

  /**
   * Once the root has no more cuts, the heuristics run again only when the gap has shrunk to this
   * share.
   */
  private static final double NEW_GAP = 0.9;

  /**
   * In the tree, each call of the heuristics waits for this share of the nodes so far, up to a
   * limit.
   */
  private static final double BACKOFF = 0.4;

  private static final int LONGEST_PAUSE = 6;

  /**
   * The heuristics take over from a root that has used this share of the time limit and still has a
   * wide gap.
   */
  private static final double HOPELESS_TIME = 0.6;

  /** Where other threads run the heuristics all along, the root goes on for longer. */
  private static final double HOPELESS_TIME_WITH_HELP = 0.8;

  private static final double HOPELESS_GAP = 0.01;

  /**
   * Heuristics that have taken over hand back after this share of the time limit without a gain.
   */
  private static final double PATIENCE = 0.05;

  private final HeuristicRunner heuristics;
  private final RootHelp help;
  private final SolveState state;
  private final boolean enabled;
  private boolean atRoot = true;
  private boolean tookOver;
  private @Nullable FractionalPoint latest;
  private int rounds;
  private double lastGap = Double.POSITIVE_INFINITY;
  private long nodes;
  private long nextNode = 2;

  public HeuristicSchedule(SolveState state, HeuristicRunner heuristics, RootHelp help) {
    this.help = help;
    this.state = state;
    this.heuristics = heuristics;
    enabled = state.options().uses(AlgorithmPart.GUIDANCE);
  }

  /**
   * Hears of each LP solution of a node, with its value. A {@code settled} one gets no more cuts,
   * and may be a network already.
   */
  public void see(FractionalPoint point, double value, boolean settled) {
    latest = point;
    if (settled) {
      offerIfValid(point.rounded());
    }
    if (!settled && atRoot) {
      postToHelpers(point);
    }
    boolean due =
        settled
            ? state.incumbent().cost() - value < NEW_GAP * lastGap
            : !hasHelpers() && ++rounds % ROOT_ROUNDS == 0;
    if (atRoot && due && !state.incumbent().rulesOut(value)) {
      guide(point);
      lastGap = state.incumbent().cost() - value;
    }
  }

  /**
   * Whether further threads follow the root's LP, so that its own thread need not before it
   * settles.
   */
  public boolean hasHelpers() {
    return state.options().threads() > 1;
  }

  /** Counts a round of the root, and now and then hands its solution to a further thread. */
  public void postToHelpers(FractionalPoint point) {
    if (enabled && hasHelpers() && ++rounds % HELPED_ROUNDS == 0) {
      help.post(point);
    }
  }

  /** Takes the rounding of an LP solution, which may be a better network. */
  public void offerIfValid(Network network) {
    if (network.cost() < state.incumbent().cost()
        && NetworkChecker.check(state.problem(), network).valid()) {
      state.incumbent().offer(network, SOURCE);
    }
  }

  /** Counts a node of the tree, and says whether to {@link #guide} from it. */
  public boolean isDueAtNode() {
    if (++nodes < nextNode) {
      return false;
    }
    nextNode = nodes + Math.min(LONGEST_PAUSE, 1 + (long) (nodes * BACKOFF));
    return true;
  }

  public void guide(FractionalPoint point) {
    if (enabled) {
      heuristics.runAll(Stage.GUIDED, point);
    }
  }

  public void leaveRoot() {
    atRoot = false;
  }

  /**
   * Whether the root should settle for the bound it has, and let the heuristics {@link #takeOver}.
   */
  public boolean isOverdue() {
    return atRoot
        && !tookOver
        && state.termination().seconds()
            > (hasHelpers() ? HOPELESS_TIME_WITH_HELP : HOPELESS_TIME) * state.options().timeLimit()
        && state.bound().value() < (1 - HOPELESS_GAP) * state.incumbent().cost();
  }

  /** Gives the heuristics as much of the remaining time as they want. */
  public void takeOver() {
    tookOver = true;
    double patience = PATIENCE * state.options().timeLimit();
    double[] lastGain = {state.incumbent().cost(), state.termination().seconds()};
    heuristics.runAll(
        Stage.OPEN_ENDED,
        latest,
        () -> {
          if (state.incumbent().cost() < lastGain[0]) {
            lastGain[0] = state.incumbent().cost();
            lastGain[1] = state.termination().seconds();
          }
          return state.stopped() || state.termination().seconds() > lastGain[1] + patience;
        });
  }

  /** Lets the heuristics search freely until {@code stop}, which must include the solve's stop. */
  public void runUntil(StopSignal stop) {
    heuristics.runAll(Stage.OPEN_ENDED, null, stop);
  }
}
