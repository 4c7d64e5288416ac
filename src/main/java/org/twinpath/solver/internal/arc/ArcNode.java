package org.twinpath.solver.internal.arc;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.Branching;
import org.twinpath.solver.internal.tree.BranchingCandidates;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.NodeModel;
import org.twinpath.solver.internal.tree.NodeRelaxation;
import org.twinpath.solver.internal.tree.OpenNode;
import org.twinpath.solver.internal.tree.StrongBranching;

/** One node in the {@link ArcFormulation}. The {@link CuttingLoop} bounds it. */
final class ArcNode implements NodeRelaxation {
  /**
   * On more columns than this, SCIP takes longer for its first LP than our tree for several nodes.
   */
  private static final int SMALL = 200;

  /**
   * SCIP gets larger nodes while no network is known, since it dives, and under a budget, whose row
   * suits it.
   */
  private static final int SMALL_WHERE_SCIP_SUITS = 1000;

  /**
   * With more columns than this a node takes many seconds, which are better spent on the
   * heuristics.
   */
  private static final int SLOW = 12_000;

  /** Within this relative gap the heuristics have nothing more to find. */
  private static final double NARROW = 1e-4;

  /** Under limits on routes, branching does nothing for the bound on more terminals than this. */
  private static final int MOST_LIMITED = 500;

  /** A whole-numbered point violates a lazy row by far more, and an approximate LP by less. */
  private static final double LAZY_VIOLATION = 0.1;

  private final NodeContext context;
  private final SolveState state;
  private final BranchingCandidates branching;
  private final ArcLp lp;

  ArcNode(NodeContext context, BranchingCandidates branching, ArcLp lp) {
    this.context = context;
    this.branching = branching;
    this.lp = lp;
    state = context.state();
  }

  @Override
  public boolean bound() {
    CuttingLoop loop = new CuttingLoop(context, lp);
    loop.run();
    return loop.isClosed();
  }

  /** While the LP is slow, has the heuristics halve the gap and then fixes links again. */
  @Override
  public void reduceRoot() {
    boolean halved = lp.columns().isComplete();
    while (halved
        && isSlow()
        && state.bound().value() < (1 - NARROW) * state.incumbent().cost()
        && !state.stopped()) {
      double goal = (state.incumbent().cost() + state.bound().value()) / 2;
      context.heuristics().runUntil(() -> state.stopped() || state.incumbent().cost() < goal);
      halved = state.incumbent().cost() < goal;
      if (!state.stopped()) {
        lp.shrink(new PathFixing(state, List.of()).ofArcs(lp.columns(), lp.bound()), true);
      }
    }
  }

  private boolean isSlow() {
    return lp.columns().count() > SLOW
        || (state.problem().features().contains(Feature.ROUTE_LIMITS)
            && lp.columns().demands().terminals().size() > MOST_LIMITED);
  }

  @Override
  public Size size() {
    if (!lp.columns().isComplete()) {
      return Size.UNLISTED;
    }

    boolean suitsScip =
        state.problem().budget().isPresent() || state.incumbent().network().isEmpty();
    int small = suitsScip ? SMALL_WHERE_SCIP_SUITS : SMALL;
    return lp.columns().count() <= small ? Size.SMALL : Size.BULKY;
  }

  @Override
  public String describe() {
    return lp.cuts().size() + " cuts and " + lp.columns().count() + " columns left";
  }

  @Override
  public List<Cut> decisions() {
    return lp.decisions();
  }

  @Override
  public List<Link> links() {
    Adjacency links = lp.columns().links();
    return IntStream.range(0, links.linkCount())
        .mapToObj(link -> new Link(links.from(link), links.to(link)))
        .toList();
  }

  /** An LP that lacks some of the node's links has no solution that speaks for the node. */
  @Override
  public Optional<FractionalPoint> solution() {
    return Optional.of(lp.columns())
        .filter(ArcColumns::isComplete)
        .map(columns -> columns.point(lp.values(), 0));
  }

  @Override
  public List<OpenNode> branch() {
    int most =
        state.options().uses(AlgorithmPart.STRONG_BRANCHING) ? StrongBranching.CANDIDATES : 1;
    ArcBranchings all = new ArcBranchings(lp);
    List<Branching> offered = branching.among(all.onLinks(), all.onSites(), most);
    if (offered.isEmpty()) {
      return List.of();
    }
    Branching chosen =
        offered.size() == 1
            ? offered.get(0)
            : new StrongBranching(state, branching).choose(lp.trials(), offered);
    return List.of(child(chosen.down()), child(chosen.up()));
  }

  @Override
  public OpenNode child(Cut decision) {
    lp.releaseEngine();
    return new OpenNode(
        context.active().bound(), context.proof(), relaxation(branching, lp, decision));
  }

  /**
   * Builds a child's relaxation. It is static so that a waiting child holds only its parent's rows.
   */
  private static Function<NodeContext, NodeRelaxation> relaxation(
      BranchingCandidates branching, ArcLp parent, Cut decision) {
    return context -> new ArcNode(context, branching, new ArcLp(parent, decision));
  }

  @Override
  public boolean enforce(List<Cut> cuts) {
    Set<Long> present = new HashSet<>();
    lp.rows().forEach(row -> present.add(row.fingerprint()));
    List<Inequality> rows =
        new ArcRows(lp.columns())
            .lazy(lp.values(), cuts, LAZY_VIOLATION).stream()
                .filter(row -> present.add(row.fingerprint()))
                .toList();
    lp.add(rows);
    return !rows.isEmpty();
  }

  @Override
  public NodeModel model() {
    return new ArcModel(state, context.separators(), lp);
  }

  @Override
  public boolean sharpen() {
    return lp.sharpen(state);
  }
}
