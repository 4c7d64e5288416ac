package org.twinpath.solver.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.Progress;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.proof.Proof;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveLog;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Termination;

/**
 * One solve of a problem that is derived from that of another solve, the <em>whole</em>. It stops
 * with the whole, and books its nodes and cuts there. Its networks and bounds go to an observer.
 */
public final class NestedSolve {
  /** No solve is given less, so that each gets somewhere. */
  private static final double LEAST_SECONDS = 0.01;

  /** Hears one call at a time, from any of the solve's threads. */
  public interface Observer {
    void network(Network network, String source);

    default void bound(double bound) {}

    /** Asked a few times a second. If it holds, the solve ends as converged. */
    default boolean hasEnough() {
      return false;
    }
  }

  private final SolveState whole;
  private final Observer observer;
  private final @Nullable String logPrefix;
  private SolveOptions options;
  private final Termination termination;

  /** The nodes below the roots of the solves before. All roots together count as one node. */
  private final long branched;

  private boolean anyWillDo;

  /**
   * Starts the clock.
   *
   * @param logPrefix if given, the solve's phases are shown as those of the whole, and its log
   *     appears in the whole's after these words
   */
  public NestedSolve(
      SolveState whole, double seconds, @Nullable String logPrefix, Observer observer) {
    this.whole = whole;
    this.observer = observer;
    this.logPrefix = logPrefix;
    branched = Math.max(0, whole.progress().current().nodes() - 1);
    SolveOptions timed =
        whole.options().with(SolveOption.TIME_LIMIT, Math.max(LEAST_SECONDS, seconds));
    options =
        timed.nodeLimit().isEmpty()
            ? timed
            : timed.with(
                SolveOption.NODE_LIMIT, Math.max(1, whole.wholeTree().nodeLimit() - branched));
    termination = new Termination(options.timeLimit());
  }

  /** Has the solve end after so many nodes, unless the limit of the whole comes sooner. */
  public NestedSolve withinNodes(long nodes) {
    options =
        options.with(SolveOption.NODE_LIMIT, Math.min(nodes, options.nodeLimit().orElse(nodes)));
    return this;
  }

  /** Has the solve end as converged as soon as it has a network. */
  public NestedSolve untilFirstNetwork() {
    anyWillDo = true;
    return this;
  }

  /** Solves with the first algorithm that handles the problem, and says why the solve ended. */
  public StopReason run(
      Problem problem,
      List<Algorithm> algorithms,
      @Nullable Network start,
      @Nullable Network knownOptimum) {
    Plan plan = whole.plan().pieces().apply(problem, options);
    Reporter reporter = new Reporter();
    SolveState state = SolveState.begin(plan, reporter, termination, knownOptimum, Proof.NONE);
    state.statistics().reportSeparationTo(whole.statistics());
    Solve.run(state, Algorithm.forPlan(algorithms, plan), start, whole);
    state.log().mute();
    reporter.progress(state.progress().current());
    return termination.reason().orElseThrow();
  }

  private final class Reporter implements SolveListener {
    @Override
    public void progress(Progress progress) {
      if (progress.lowerBound() != null) {
        observer.bound(progress.lowerBound());
      }
      whole.progress().countNodes(branched + progress.nodes());
      if (progress.phase().compareTo(whole.progress().current().phase()) > 0) {
        whole.progress().enter(logPrefix != null ? progress.phase() : Phase.ROOT);
      }
      stopIf(observer.hasEnough());
    }

    @Override
    public void incumbent(double seconds, Network network, String source) {
      observer.network(network, source);
      stopIf(anyWillDo);
    }

    private void stopIf(boolean enough) {
      if (enough) {
        termination.stop(StopReason.CONVERGED);
      }
    }

    @Override
    public void log(String line) {
      if (logPrefix != null) {
        whole.log().line(logPrefix + SolveLog.withoutTime(line));
      }
    }

    @Override
    public void plugIn(String name, boolean running) {
      whole.log().plugIn(name, running);
    }
  }
}
