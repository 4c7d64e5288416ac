package org.twinpath.solver.internal.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.internal.Adjacency;
import org.twinpath.solver.Progress;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.Solve;
import org.twinpath.solver.internal.proof.Proof;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveLog;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Termination;

/** The solves of one piece, each of which starts from its best network and reports to the whole. */
final class PieceSolve {
  /** No solve is given less, so that each gets somewhere. */
  private static final double LEAST_SECONDS = 0.01;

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
      StopReason ended = run(seconds, new Reporter(true, false));
      reason = ended == StopReason.PROVED ? ended : reason;
    }
  }

  /**
   * The phases of the {@code last} piece, which is the largest, are shown as those of the whole.
   */
  void solve(double seconds, boolean last) {
    reason = run(seconds, new Reporter(false, last));
  }

  private StopReason run(double seconds, Reporter reporter) {
    SolveOptions options =
        whole.options().with(SolveOption.TIME_LIMIT, Math.max(LEAST_SECONDS, seconds));
    if (options.nodeLimit().isPresent()) {
      options =
          options.with(
              SolveOption.NODE_LIMIT,
              Math.max(1, whole.wholeTree().nodeLimit() - reporter.branched));
    }
    Plan plan = whole.plan().forPiece(problem, options);
    SolveState state =
        SolveState.begin(plan, reporter, reporter.clock(options), knownOptimum, Proof.NONE);
    state.statistics().reportSeparationTo(whole.statistics());
    Solve.run(
        state, Algorithm.forPlan(algorithms, plan), assembly.network(index).orElse(null), whole);
    state.log().mute();
    reporter.progress(state.progress().current());
    StopReason ended = state.termination().reason().orElseThrow();
    if (ended == StopReason.PROVED && state.incumbent().network().isEmpty()) {
      whole.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
    }
    return ended;
  }

  private final class Reporter implements SolveListener {
    private final boolean anyWillDo;
    private final boolean leads;

    /** The nodes below the roots of the pieces before. All roots together count as one node. */
    private final long branched = Math.max(0, whole.progress().current().nodes() - 1);

    private @Nullable Termination termination;

    Reporter(boolean anyWillDo, boolean leads) {
      this.anyWillDo = anyWillDo;
      this.leads = leads;
    }

    Termination clock(SolveOptions options) {
      termination = new Termination(options.timeLimit());
      return termination;
    }

    @Override
    public void progress(Progress progress) {
      if (progress.lowerBound() != null) {
        assembly.raiseBound(index, progress.lowerBound());
      }
      whole.progress().countNodes(branched + progress.nodes());
      if (progress.phase().compareTo(whole.progress().current().phase()) > 0) {
        whole.progress().enter(leads ? progress.phase() : Phase.ROOT);
      }
    }

    @Override
    public void incumbent(double seconds, Network network, String source) {
      assembly.improve(index, network, source);
      if (anyWillDo && termination != null) {
        termination.stop(StopReason.CONVERGED);
      }
    }

    @Override
    public void log(String line) {
      if (leads) {
        whole.log().line("Largest piece: " + SolveLog.withoutTime(line));
      }
    }

    @Override
    public void plugIn(String name, boolean running) {
      whole.log().plugIn(name, running);
    }
  }
}
