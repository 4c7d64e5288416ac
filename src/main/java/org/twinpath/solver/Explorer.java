package org.twinpath.solver;

import java.util.List;
import java.util.Optional;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.solver.CuttingLoop.Effort;
import org.twinpath.solver.CuttingLoop.End;
import org.twinpath.solver.Frontier.Claim;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult.StopReason;

/** One thread's work on subproblems: it bounds each, then splits it or has SCIP solve it. */
final class Explorer {
  /**
   * A subproblem with no more links than this goes to SCIP whole; on larger ones SoPlex falls
   * behind.
   */
  private static final int SMALL = 400;

  /** SCIP takes in and lets go of a model with fewer links well within the second of a stop. */
  private static final int BULKY = 5000;

  /** Children inherit the cuts that were tight in one of the last two solves. */
  private static final int INHERITED_IDLENESS = 1;

  private final Toolbox tools;
  private final Scoreboard board;
  private final SolveOptions options;
  private final Problem problem;
  private final ObjectiveScale scale;
  private final Frontier frontier;
  private final Guidance guidance;

  Explorer(Toolbox tools, ObjectiveScale scale, Frontier frontier) {
    this.tools = tools;
    this.scale = scale;
    this.frontier = frontier;
    board = tools.board();
    options = tools.plan().options();
    problem = board.problem();
    guidance = new Guidance(tools);
  }

  void exploreRoot(Claim claim) {
    Relaxation relaxation = new Relaxation(problem, scale, new Candidates(problem));
    relaxation.addLinks(
        options.uses(AlgorithmPart.PRICING) ? FirstLinks.promising(board) : FirstLinks.all(board));
    Pricing pricing = new Pricing(tools, relaxation, claim);
    End end = new CuttingLoop(tools, relaxation, pricing, guidance, Effort.ROOT).run();
    board.log(
        "Root: bound %s with %d cuts and %d sites left, after %d pivots"
            .formatted(
                LogText.number(board.bound()),
                relaxation.cuts().size(),
                relaxation.candidates().siteCount(),
                relaxation.lp().iterations()));
    if (claim.nodeLimit() == 1) {
      board.stop(StopReason.NODE_LIMIT);
    }
    finish(claim, relaxation, pricing, end);
  }

  /** Takes subproblems from the frontier until the solve stops. */
  void exploreFrontier() {
    guidance.leaveRoot();
    for (Optional<Frontier.Work> work = frontier.take(); work.isPresent(); work = frontier.take()) {
      Subproblem subproblem = work.get().subproblem();
      Claim claim = work.get().claim();
      Relaxation relaxation =
          new Relaxation(problem, scale, new Candidates(subproblem.candidates()));
      relaxation.thaw(subproblem.parent());
      relaxation.decide(subproblem.decision());
      Pricing pricing = new Pricing(tools, relaxation, claim);
      finish(
          claim,
          relaxation,
          pricing,
          new CuttingLoop(tools, relaxation, pricing, guidance, Effort.SUBPROBLEM).run());
    }
  }

  /** After a stop the claim stays unsettled, so that its bound goes on counting. */
  private void finish(Claim claim, Relaxation relaxation, Pricing pricing, End end) {
    if (end == End.CLOSED) {
      claim.settle(List.of());
    } else if (!board.stopped()) {
      board.enter(Phase.TREE);
      Optional<LinkList> links = pricing.survivors();
      boolean small =
          options.uses(AlgorithmPart.HANDOVER) && links.isPresent() && links.get().size() <= SMALL;
      boolean splitting = !small && end == End.STALLED && options.uses(AlgorithmPart.SPLITTING);
      if (!splitting || !split(claim, relaxation)) {
        links.ifPresentOrElse(
            left -> solveInScip(claim, relaxation, left),
            () -> board.stop(StopReason.MEMORY_LIMIT));
      }
    }
  }

  /** Says whether there was a pair of clusters to split on. */
  private boolean split(Claim claim, Relaxation relaxation) {
    LinearProgram lp = relaxation.lp();
    relaxation.dropIdleCuts(INHERITED_IDLENESS);
    if (lp.solve(Double.POSITIVE_INFINITY, board::stopped) != LinearProgram.Outcome.OPTIMAL) {
      return false;
    }
    FractionalPoint point = relaxation.variables().point(lp.solution().values());
    int field = options.uses(AlgorithmPart.STRONG_BRANCHING) ? StrongBranching.FIELD : 1;
    List<Split> splits = Split.candidates(point, field);
    if (splits.isEmpty()) {
      return false;
    }
    if (guidance.isDueAtNode()) {
      guidance.guide(point);
    }
    Relaxation.Frozen frozen = relaxation.freeze();
    Split split = StrongBranching.choose(relaxation, splits, board);
    claim.settle(
        List.of(
            new Subproblem(claim.bound(), relaxation.candidates(), frozen, split.apart()),
            new Subproblem(claim.bound(), relaxation.candidates(), frozen, split.linked())));
    return true;
  }

  private void solveInScip(Claim claim, Relaxation relaxation, LinkList links) {
    board.log("SCIP takes a subproblem of " + links.size() + " links");
    SiteModel model = new SiteModel(problem, links, relaxation.decisions(), relaxation.cuts());
    TreeStrategy strategy = new DefaultStrategy(tools, model, guidance);
    Runnable search = () -> BranchAndCut.run(tools, model, strategy, claim);
    if (links.size() < BULKY) {
      search.run();
    } else {
      DetachableSearch.runUnlessPlugIns(search, tools);
    }
    if (!board.stopped()) {
      claim.settle(List.of());
    }
  }
}
