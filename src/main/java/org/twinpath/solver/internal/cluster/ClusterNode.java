package org.twinpath.solver.internal.cluster;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.cluster.CutAndPriceLoop.End;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.Branching;
import org.twinpath.solver.internal.tree.BranchingCandidates;
import org.twinpath.solver.internal.tree.LastBranching;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.NodeModel;
import org.twinpath.solver.internal.tree.NodeRelaxation;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.OpenNode;
import org.twinpath.solver.internal.tree.StrongBranching;

/**
 * One node in the {@link ClusterFormulation}. The {@link FirstOrderLoop} bounds it while an
 * approximate solution serves, and then the {@link CutAndPriceLoop}.
 */
final class ClusterNode implements NodeRelaxation {
  /** SCIP's LP solver is slower than our tree on a node with more links than this. */
  private static final int SMALL = 150;

  /**
   * SCIP dives, and so finds a first network sooner than our tree on nodes with up to so many
   * links.
   */
  private static final int SMALL_WITHOUT_NETWORK = 400;

  private static final int BULKY = 5000;

  /** Children inherit the cuts that were tight in one of the last two solves. */
  private static final int INHERITED_IDLENESS = 1;

  /** A value this near to a whole number is not branched on. */
  private static final double WHOLE = 1e-3;

  private static final double APPROXIMATELY_WHOLE = 0.03;

  private final NodeContext context;
  private final SolveState state;
  private final BranchingCandidates candidates;
  private final Supplier<ClusterLp> newLp;
  private ClusterLp lp;
  private ClusterPricing pricing;
  private End end = End.UNSOLVED;

  /** The root calls {@code newLp} again if its bound shows that the costs need another scale. */
  ClusterNode(NodeContext context, BranchingCandidates candidates, Supplier<ClusterLp> newLp) {
    this.context = context;
    this.candidates = candidates;
    this.newLp = newLp;
    state = context.state();
    lp = newLp.get();
    pricing = new ClusterPricing(state, lp, context.active(), context.proof());
  }

  @Override
  public boolean bound() {
    boolean atRoot = decisions().isEmpty();
    end = runLoops(atRoot);
    while (atRoot
        && end != End.CLOSED
        && !state.stopped()
        && lp.scale().isOutgrownBy(ObjectiveScale.of(state))) {
      lp = newLp.get();
      pricing = new ClusterPricing(state, lp, context.active(), context.proof());
      end = runLoops(atRoot);
    }
    context.proof().settle();
    return end == End.CLOSED;
  }

  private End runLoops(boolean atRoot) {
    if (lp.isFirstOrder()) {
      End approximate = new FirstOrderLoop(context, lp, pricing, atRoot).run();
      if (approximate != End.UNSOLVED) {
        return approximate;
      }
      lp.setFirstOrder(false);
    }
    return new CutAndPriceLoop(context, lp, pricing, atRoot).run();
  }

  @Override
  public Size size() {
    int small = state.incumbent().network().isPresent() ? SMALL : SMALL_WITHOUT_NETWORK;
    return pricing
        .survivors()
        .map(LinkList::size)
        .map(links -> links <= small ? Size.SMALL : links < BULKY ? Size.LARGE : Size.BULKY)
        .orElse(Size.UNLISTED);
  }

  @Override
  public String describe() {
    return lp.cuts().size() + " cuts and " + lp.candidates().siteCount() + " sites left";
  }

  @Override
  public List<Cut> decisions() {
    return lp.decisions();
  }

  @Override
  public List<Link> links() {
    LinkList links = pricing.survivors().orElseThrow();
    return IntStream.range(0, links.size())
        .mapToObj(link -> new Link(links.from(link), links.to(link)))
        .toList();
  }

  @Override
  public Optional<FractionalPoint> solution() {
    lp.setFirstOrder(false);
    return solvesExactly() ? Optional.of(pointOf(lp.lp().solution())) : Optional.empty();
  }

  private boolean solvesExactly() {
    return lp.lp().solve(Double.POSITIVE_INFINITY, state::stopped) == LinearProgram.Outcome.OPTIMAL;
  }

  private FractionalPoint pointOf(LinearProgram.Solution solution) {
    return lp.columns().point(solution.values());
  }

  @Override
  public List<OpenNode> branch() {
    if (end != End.STALLED) {
      return List.of();
    }
    if (!lp.isFirstOrder()) {
      lp.dropIdleCuts(lp.lp()::isBasicRow, INHERITED_IDLENESS);
      if (!solvesExactly()) {
        return List.of();
      }
    }
    FractionalPoint point =
        pointOf(lp.isFirstOrder() ? FirstOrderLoop.solve(state, lp, 0) : lp.lp().solution());
    int most =
        state.options().uses(AlgorithmPart.STRONG_BRANCHING) ? StrongBranching.CANDIDATES : 1;
    double margin = lp.isFirstOrder() ? APPROXIMATELY_WHOLE : WHOLE;
    List<Branching> offered =
        candidates.among(
            BranchingCandidates.onPairs(point, margin),
            BranchingCandidates.onSites(point, margin),
            most);
    if (offered.isEmpty()) {
      return List.of();
    }
    if (context.heuristics().isDueAtNode()) {
      context.heuristics().guide(point);
    }
    // Strong branching adds rows to the LP, so the children's start is taken before it.
    ClusterLp.WarmStart start = lp.warmStart();
    StrongBranching.Trials trials =
        new StrongBranching.Trials(
            lp.lp(),
            lp.scale(),
            new RowWriter(lp.columns())::row,
            lp.isFirstOrder() ? FirstOrderLoop.weight(state, lp) : 0);
    return children(start, new StrongBranching(state, candidates).choose(trials, offered));
  }

  private List<OpenNode> children(ClusterLp.WarmStart start, Branching branching) {
    List<ProofNode> proofs = branching.divide(context.proof());
    return List.of(
        child(start, branching.down(), proofs.get(0)), child(start, branching.up(), proofs.get(1)));
  }

  @Override
  public OpenNode child(Cut decision) {
    return child(lp.warmStart(), decision, context.proof());
  }

  private OpenNode child(ClusterLp.WarmStart start, Cut decision, ProofNode proof) {
    return new OpenNode(context.active().bound(), proof, relaxation(candidates, start, decision));
  }

  /** Builds a child's relaxation. It is static so that a waiting child holds no LP in memory. */
  static Function<NodeContext, NodeRelaxation> relaxation(
      BranchingCandidates candidates, ClusterLp.WarmStart start, Cut decision) {
    return context -> new ClusterNode(context, candidates, () -> start.child(decision));
  }

  @Override
  public boolean enforce(List<Cut> cuts) {
    FractionalPoint point = pointOf(lp.lp().solution());
    Set<Cut> present = new HashSet<>(lp.cuts());
    List<Cut> fresh =
        cuts.stream().filter(cut -> cut.violation(point) > WHOLE && present.add(cut)).toList();
    lp.addCuts(fresh);
    return !fresh.isEmpty();
  }

  @Override
  public NodeModel model() {
    return new ClusterModel(
        state, context.separators(), pricing.survivors().orElseThrow(), decisions(), lp.cuts());
  }

  @Override
  public List<OpenNode> branchLast(LastBranching last, Optional<FractionalPoint> solution) {
    if (!state.proof().isWanted()) {
      return NodeRelaxation.super.branchLast(last, solution);
    }
    return new CheckableEnding(state, lp, last, solution)
        .next(links(), context.proof())
        .map(branching -> children(lp.warmStart(), branching))
        .orElse(List.of());
  }
}
