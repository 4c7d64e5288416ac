package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.cut.ConnectivityCuts;
import org.twinpath.cut.Cut;
import org.twinpath.cut.FanSeparator;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.formulation.LinkList;
import org.twinpath.solver.internal.formulation.ObjectiveScale;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.mip.DetachableSearch;
import org.twinpath.solver.internal.mip.MipStrategy;
import org.twinpath.solver.internal.mip.ScipBranchAndCut;
import org.twinpath.solver.internal.mip.SiteModel;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.relaxation.Candidates;
import org.twinpath.solver.internal.relaxation.InitialLinks;
import org.twinpath.solver.internal.relaxation.NodeLp;
import org.twinpath.solver.internal.relaxation.Pricing;
import org.twinpath.solver.internal.state.LastBranching;
import org.twinpath.solver.internal.state.LogText;
import org.twinpath.solver.internal.state.NodeQueue;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.CutAndPriceLoop.Effort;
import org.twinpath.solver.internal.tree.CutAndPriceLoop.End;

/**
 * Processes nodes of the search tree on one thread. The {@link FirstOrderLoop} or the {@link
 * CutAndPriceLoop} bounds a node. If that does not close it, a large node is branched on, and a
 * small one is solved by SCIP. Where the costs have more steps than SCIP tells apart, or a
 * certificate is wanted, all nodes are branched on.
 */
final class NodeProcessor {
  /**
   * A node with no more links than this goes to SCIP whole; on larger ones its LP solver is slow.
   */
  private static final int SMALL = 400;

  /** From this many links on, SCIP may need more than a second to react to a stop. */
  private static final int BULKY = 5000;

  /** Children inherit the cuts that were tight in one of the last two solves. */
  private static final int INHERITED_IDLENESS = 1;

  /** A value this near to a whole number is not branched on. */
  private static final double WHOLE = 1e-3;

  private static final double APPROXIMATELY_WHOLE = 0.03;

  private final SolveState state;
  private final SeparatorRunner separators;
  private final HeuristicSchedule heuristics;
  private final SolveOptions options;
  private final Problem problem;
  private final NodeQueue<OpenNode> queue;
  private final BranchingCandidates candidates;

  /** The node that this thread is working on: its place in the queue, its LP and its proof. */
  private record Node(NodeQueue<OpenNode>.ActiveNode active, NodeLp lp, ProofNode proof) {
    OpenNode child(NodeLp.WarmStart start, Cut decision, ProofNode ofChild) {
      return new OpenNode(active.bound(), lp.candidates(), start, decision, ofChild);
    }

    void divide(NodeLp.WarmStart start, Branching branching) {
      List<ProofNode> proofs = branching.divide(proof);
      active.replaceBy(
          List.of(
              child(start, branching.down(), proofs.get(0)),
              child(start, branching.up(), proofs.get(1))));
    }
  }

  NodeProcessor(
      SolveState state,
      SeparatorRunner separators,
      HeuristicRunner heuristics,
      NodeQueue<OpenNode> queue,
      BranchingCandidates candidates) {
    this.candidates = candidates;
    this.state = state;
    this.separators = separators;
    this.heuristics = new HeuristicSchedule(state, heuristics);
    this.queue = queue;
    options = state.options();
    problem = state.problem();
  }

  /**
   * {@code cheapest} has the other ends of each site's cheapest links, with which the LP starts.
   */
  void processRoot(NodeQueue<OpenNode>.ActiveNode root, int[][] cheapest) {
    NodeLp node;
    Pricing pricing;
    End end;
    do {
      node = new NodeLp(problem, ObjectiveScale.of(state), new Candidates(problem));
      node.setFirstOrder(FirstOrderLoop.suits(state));
      node.addLinks(InitialLinks.of(state, node, cheapest));
      pricing = new Pricing(state, node, root, state.proof().root());
      end = bound(node, pricing, FirstOrderLoop.Effort.ROOT, Effort.ROOT);
    } while (end != End.CLOSED
        && !state.stopped()
        && node.scale().isOutgrownBy(ObjectiveScale.of(state)));
    state
        .log()
        .line(
            "Root: bound %s with %d cuts and %d sites left"
                .formatted(
                    LogText.number(state.bound().value()),
                    node.cuts().size(),
                    node.candidates().siteCount()));
    if (root.nodeLimit() == 1) {
      state.termination().stop(StopReason.NODE_LIMIT);
    }
    finish(new Node(root, node, state.proof().root()), pricing, end);
  }

  /** Takes nodes from the queue until the solve stops. */
  void processQueue() {
    heuristics.leaveRoot();
    for (Optional<NodeQueue.Work<OpenNode>> work = queue.take();
        work.isPresent();
        work = queue.take()) {
      process(work.get().open(), work.get().active());
    }
  }

  private void process(OpenNode open, NodeQueue<OpenNode>.ActiveNode active) {
    NodeLp node = new NodeLp(problem, open.parent().scale(), new Candidates(open.candidates()));
    node.restore(open.parent());
    node.decide(open.decision());
    Pricing pricing = new Pricing(state, node, active, open.proof());
    End end = bound(node, pricing, FirstOrderLoop.Effort.NODE, Effort.NODE);
    finish(new Node(active, node, open.proof()), pricing, end);
  }

  /** By the first-order method while that serves, and then by the simplex. */
  private End bound(NodeLp node, Pricing pricing, FirstOrderLoop.Effort first, Effort second) {
    if (node.isFirstOrder()) {
      End end = new FirstOrderLoop(state, separators, node, pricing, heuristics, first).run();
      if (end != End.UNSOLVED) {
        return end;
      }
      node.setFirstOrder(false);
    }
    return new CutAndPriceLoop(state, separators, node, pricing, heuristics, second).run();
  }

  /** After a stop the node stays active, so that its bound goes on counting. */
  private void finish(Node node, Pricing pricing, End end) {
    node.proof().settle();
    if (end == End.CLOSED) {
      close(node);
    } else if (!state.stopped()) {
      state.progress().enter(Phase.TREE);
      Optional<LinkList> links = pricing.survivors();
      boolean own = state.incumbent().isBeyondScip() || state.proof().isWanted();
      boolean small =
          !own
              && options.uses(AlgorithmPart.HANDOVER)
              && links.isPresent()
              && links.get().size() <= SMALL;
      boolean branching =
          !small && end == End.STALLED && (own || options.uses(AlgorithmPart.SPLITTING));
      if (branching && branch(node)) {
        return;
      }
      if (links.isEmpty()) {
        state.termination().stop(StopReason.MEMORY_LIMIT);
      } else if (own || !solveInScip(node, links.get())) {
        narrow(node, links.get());
      }
    }
  }

  /** Replaces a node that has nothing fractional to branch on, and that SCIP cannot close. */
  private void narrow(Node node, LinkList links) {
    node.lp().setFirstOrder(false);
    LinearProgram lp = node.lp().lp();
    boolean solved =
        lp.solve(Double.POSITIVE_INFINITY, state::stopped) == LinearProgram.Outcome.OPTIMAL;
    if (state.stopped()) {
      return;
    }
    Optional<FractionalPoint> point =
        solved ? Optional.of(node.lp().columns().point(lp.solution().values())) : Optional.empty();
    List<Link> left =
        IntStream.range(0, links.size())
            .mapToObj(link -> new Link(links.from(link), links.to(link)))
            .toList();
    LastBranching last = new LastBranching(state, node.lp().decisions(), left);
    if (!state.proof().isWanted()) {
      replace(node, last.decisions(point, this::cutsAgainst));
      return;
    }
    Optional<Cut> cut =
        point
            .flatMap(at -> last.cutAgainst(at, this::cutsAgainst))
            .filter(found -> found.witness().isPresent());
    if (cut.isPresent()) {
      replace(node, List.of(cut.get()));
    } else {
      new CheckableEnding(state, node.lp(), point)
          .next(left, node.proof())
          .ifPresentOrElse(next -> node.divide(node.lp().warmStart(), next), () -> close(node));
    }
  }

  /** By a child for each decision. A valid cut leaves the node the same for its proof. */
  private void replace(Node node, List<Cut> decisions) {
    if (decisions.isEmpty()) {
      close(node);
    } else {
      NodeLp.WarmStart start = node.lp().warmStart();
      node.active()
          .replaceBy(
              decisions.stream().map(each -> node.child(start, each, node.proof())).toList());
    }
  }

  /** What SCIP would enforce, for a whole-numbered point that is no valid network. */
  private List<Cut> cutsAgainst(FractionalPoint point, Network network) {
    List<Cut> fans = new FanSeparator().separate(point, StopSignal.NEVER);
    return fans.isEmpty() ? ConnectivityCuts.of(problem, network) : fans;
  }

  private void close(Node node) {
    state.debug().checkBound(node.lp().decisions(), Double.POSITIVE_INFINITY);
    node.active().replaceBy(List.of());
  }

  /** Says whether there was something to branch on. */
  private boolean branch(Node parent) {
    NodeLp node = parent.lp();
    if (!node.isFirstOrder()) {
      node.dropIdleCuts(INHERITED_IDLENESS);
      if (node.lp().solve(Double.POSITIVE_INFINITY, state::stopped)
          != LinearProgram.Outcome.OPTIMAL) {
        return false;
      }
    }
    LinearProgram.Solution solution =
        node.isFirstOrder() ? FirstOrderLoop.solve(state, node, 0) : node.lp().solution();
    FractionalPoint point = node.columns().point(solution.values());
    int most = options.uses(AlgorithmPart.STRONG_BRANCHING) ? StrongBranching.CANDIDATES : 1;
    List<Branching> offered =
        candidates.at(point, most, node.isFirstOrder() ? APPROXIMATELY_WHOLE : WHOLE);
    if (offered.isEmpty()) {
      return false;
    }
    if (heuristics.isDueAtNode()) {
      heuristics.guide(point);
    }
    NodeLp.WarmStart start = node.warmStart();
    parent.divide(start, new StrongBranching(state, candidates).choose(node, offered));
    return true;
  }

  /** Says whether that closed the node. */
  private boolean solveInScip(Node node, LinkList links) {
    NodeQueue<OpenNode>.ActiveNode active = node.active();
    state.log().line("SCIP takes a subproblem of " + links.size() + " links");
    SiteModel model = new SiteModel(problem, links, node.lp().decisions(), node.lp().cuts());
    MipStrategy strategy = new SubtreeStrategy(state, separators, model, heuristics);
    Runnable search = () -> ScipBranchAndCut.run(state, model, strategy, active);
    if (links.size() < BULKY) {
      search.run();
    } else {
      DetachableSearch.runUnlessPlugIns(search, state);
    }
    boolean closed = !state.stopped() && state.incumbent().rulesOut(active.bound());
    if (closed) {
      close(node);
    }
    return closed;
  }
}
