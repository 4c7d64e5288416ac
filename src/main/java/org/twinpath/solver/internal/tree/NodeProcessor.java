package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveOptions.Tree;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.state.SolveLog;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.NodeQueue.ActiveNode;
import org.twinpath.solver.internal.tree.NodeRelaxation.Size;

/**
 * Processes nodes of the search tree on one thread, in either formulation. A node's {@link
 * NodeRelaxation} bounds it. If that does not close it, a large node is branched on and a small one
 * is solved by SCIP. With {@code tree=scip} the root goes to SCIP whatever its size.
 *
 * <p>SCIP gets no node where a certificate is wanted, or where the costs have more steps than SCIP
 * tells apart. After a stop a node stays active, so that its bound goes on counting.
 */
public final class NodeProcessor {
  /**
   * An approximate LP solution counts as whole-numbered if each link is within this distance of 0
   * or 1.
   */
  private static final double NEARLY_WHOLE = 0.05;

  /** A node whose LP gives so many invalid networks in a row is better left to SCIP. */
  private static final int MOST_ENFORCEMENTS = 20;

  private final SolveState state;
  private final SeparatorRunner separators;
  private final HeuristicSchedule heuristics;
  private final NodeQueue queue;
  private final Enforcement enforcement;

  public NodeProcessor(
      SolveState state, SeparatorRunner separators, HeuristicSchedule heuristics, NodeQueue queue) {
    this.state = state;
    this.separators = separators;
    this.heuristics = heuristics;
    this.queue = queue;
    enforcement = new Enforcement(state);
  }

  void processRoot(ActiveNode active, Function<NodeContext, NodeRelaxation> relaxation) {
    NodeRelaxation root = relaxation.apply(context(active, state.proof().root()));
    boolean closed = root.bound();
    state
        .log()
        .line("Root: bound " + SolveLog.number(state.bound().value()) + " with " + root.describe());
    if (active.nodeLimit() == 1) {
      state.termination().stop(StopReason.NODE_LIMIT);
    }
    root.reduceRoot();
    process(active, root, closed);
  }

  /** Takes nodes from the queue until the solve stops. */
  public void processQueue() {
    heuristics.leaveRoot();
    for (Optional<NodeQueue.Work> work = queue.take(); work.isPresent(); work = queue.take()) {
      OpenNode open = work.get().open();
      NodeRelaxation node = open.relaxation().apply(context(work.get().active(), open.proof()));
      process(work.get().active(), node, node.bound());
    }
  }

  private NodeContext context(ActiveNode active, ProofNode proof) {
    return new NodeContext(state, separators, heuristics, active, proof);
  }

  /** Goes on from a node's first bound, until it is replaced by its children or the solve stops. */
  private void process(ActiveNode active, NodeRelaxation node, boolean closedByFirstBound) {
    int enforcements = 0;
    for (boolean closed = closedByFirstBound; !closed; closed = node.bound()) {
      if (state.stopped()) {
        return;
      }
      state.progress().enter(Phase.TREE);
      boolean withoutScip = state.incumbent().isBeyondScip() || state.proof().isWanted();
      Size size = node.size();
      if (withoutScip || prefersBranching(size)) {
        List<OpenNode> children = node.branch();
        if (!children.isEmpty()) {
          active.replaceBy(children);
          return;
        }
        if (!withoutScip && enforcements++ < MOST_ENFORCEMENTS && cutsOffSolution(node)) {
          continue;
        }
      }
      if (size == Size.UNLISTED) {
        heuristics.runUntil(state);
        state.termination().stop(StopReason.MEMORY_LIMIT);
      } else if (!withoutScip) {
        solveInScip(active, node, size);
      }
      if (state.stopped()) {
        return;
      }
      if (state.incumbent().rulesOut(active.bound())) {
        break;
      }
      if (!node.sharpen()) {
        narrow(active, node);
        return;
      }
    }
    replace(active, node, List.of());
  }

  private boolean prefersBranching(Size size) {
    SolveOptions options = state.options();
    return options.tree() == Tree.OWN
        && options.uses(AlgorithmPart.SPLITTING)
        && (size != Size.SMALL || !options.uses(AlgorithmPart.HANDOVER));
  }

  /** Enforces a whole-numbered solution that is no network, and returns whether the LP changed. */
  private boolean cutsOffSolution(NodeRelaxation node) {
    Optional<FractionalPoint> point = node.solution();
    return point
        .flatMap(at -> enforcement.networkAt(at, NEARLY_WHOLE))
        .filter(network -> !enforcement.offerIfValid(network))
        .map(network -> node.enforce(enforcement.cutsAgainst(point.get(), network)))
        .orElse(false);
  }

  private void solveInScip(ActiveNode active, NodeRelaxation node, Size size) {
    state.log().line("SCIP takes a subproblem with " + node.describe());
    NodeModel model = node.model();
    MipStrategy strategy = new SubtreeStrategy(model, heuristics);
    if (size == Size.BULKY) {
      ScipBranchAndCut.runDetachable(state, model, strategy, active);
    } else {
      ScipBranchAndCut.run(state, model, strategy, active);
    }
  }

  /** Replaces a node that has nothing fractional to branch on, and that SCIP has not closed. */
  private void narrow(ActiveNode active, NodeRelaxation node) {
    Optional<FractionalPoint> solution = node.solution();
    if (!state.stopped()) {
      LastBranching last = new LastBranching(state, node);
      Optional<Cut> cut =
          solution
              .flatMap(last::cutAgainst)
              .filter(found -> found.witness().isPresent() || !state.proof().isWanted());
      replace(
          active,
          node,
          cut.isPresent() ? List.of(node.child(cut.get())) : node.branchLast(last, solution));
    }
  }

  /** Replacing a node by no children closes it. */
  private void replace(ActiveNode active, NodeRelaxation node, List<OpenNode> children) {
    if (children.isEmpty()) {
      state.debug().checkBound(node.decisions(), Double.POSITIVE_INFINITY);
    }
    active.replaceBy(children);
  }
}
