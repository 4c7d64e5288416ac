package org.twinpath.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.solver.Frontier.Claim;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult.StopReason;

/** One thread's work on subproblems: bound each, then split it or hand it to SCIP. */
final class Explorer {
  private final Toolbox tools;
  private final Scoreboard board;
  private final Problem problem;
  private final ObjectiveScale scale;
  private final Frontier frontier;
  private long explored;
  private long nextGuided = 2;

  Explorer(Toolbox tools, ObjectiveScale scale, Frontier frontier) {
    this.tools = tools;
    this.scale = scale;
    this.frontier = frontier;
    board = tools.board();
    problem = board.problem();
  }

  void exploreRoot(Claim claim) {
    Candidates candidates = new Candidates(problem);
    Relaxation relaxation = new Relaxation(problem, scale, candidates);
    relaxation.addLinks(firstLinks());
    explore(claim, candidates, relaxation, true);
  }

  /** Takes subproblems from the frontier until the solve stops. */
  void exploreFrontier() {
    for (Optional<Frontier.Work> work = frontier.take(); work.isPresent(); work = frontier.take()) {
      double t = board.seconds();
      Subproblem subproblem = work.get().subproblem();
      Candidates candidates = new Candidates(subproblem.candidates());
      Relaxation relaxation = new Relaxation(problem, scale, candidates);
      relaxation.thaw(subproblem.parent());
      relaxation.decide(subproblem.decision());
      CuttingLoop.T[6] += board.seconds() - t;
      explore(work.get().claim(), candidates, relaxation, false);
    }
  }

  private void explore(Claim claim, Candidates candidates, Relaxation relaxation, boolean root) {
    Pricing pricing = new Pricing(tools, scale, candidates, relaxation, claim::raiseBound);
    CuttingLoop.End end = new CuttingLoop(tools, scale, relaxation, pricing, root).run();
    int links = pricing.survivors().map(LinkList::size).orElse(Integer.MAX_VALUE);
    if (root) {
      board.noteRelaxation(claim.bound());
      board.log(
          "Root: bound %s, %d cuts, %d sites and %d links left; its %d"
              .formatted(
                  LogText.number(board.bound()),
                  relaxation.cuts().size(),
                  candidates.siteCount(),
                  links,
                  relaxation.lp().iterations()));
    }
    if (X.on("log", false))
      board.log(
          "node %s depth %d bound %.1f links %d sites %d rows %d its %d"
              .formatted(
                  end,
                  relaxation.decisions().size(),
                  claim.bound(),
                  links,
                  candidates.siteCount(),
                  relaxation.lp().rowCount(),
                  relaxation.lp().iterations()));
    CuttingLoop.T[7] += relaxation.lp().iterations();
    if (end == CuttingLoop.End.CLOSED) {
      claim.settle(List.of());
      return;
    }
    if (root && tools.plan().options().nodeLimit().orElse(0) == 1) {
      board.stop(StopReason.NODE_LIMIT);
    }
    if (board.stopped()) {
      return;
    }
    board.enter(Phase.TREE);
    double t = board.seconds();
    if (end == CuttingLoop.End.STALLED
        && links > X.d("small", 0) * problem.clusterCount()
        && split(claim, candidates, relaxation)) {
      CuttingLoop.T[4] += board.seconds() - t;
      return;
    }
    if (pricing.survivors().isEmpty()) {
      board.stop(StopReason.MEMORY_LIMIT);
      return;
    }
    SiteModel model =
        new SiteModel(
            problem, pricing.survivors().get(), relaxation.decisions(), relaxation.cuts());
    BranchAndCut.run(tools, model, new DefaultStrategy(tools, model), claim);
    CuttingLoop.T[5] += board.seconds() - t;
    if (!board.stopped()) {
      claim.settle(List.of());
    }
  }

  private boolean split(Claim claim, Candidates candidates, Relaxation relaxation) {
    LinearProgram lp = relaxation.lp();
    relaxation.dropIdleCuts(X.i("nidle", 1));
    if (lp.solve(Double.POSITIVE_INFINITY, board::stopped) != LinearProgram.Outcome.OPTIMAL) {
      return false;
    }
    FractionalPoint point = relaxation.variables().point(lp.solution().values());
    List<Split> splits = new SplitFinder(point).find();
    if (splits.isEmpty()) {
      return false;
    }
    if (++explored >= nextGuided) {
      nextGuided = explored + 1 + (long) (explored * X.d("ng2", 0.2));
      double t = board.seconds();
      tools.runHeuristics(Stage.GUIDED, point);
      CuttingLoop.T[2] += board.seconds() - t;
      CuttingLoop.T[4] -= board.seconds() - t;
    }
    Relaxation.Frozen frozen = relaxation.freeze();
    Split split = new StrongBranching(board, scale).choose(relaxation, splits);
    claim.settle(
        List.of(
            new Subproblem(claim.bound(), candidates, frozen, split.down()),
            new Subproblem(claim.bound(), candidates, frozen, split.up())));
    return true;
  }

  private LinkList firstLinks() {
    Set<Link> links = new TreeSet<>(problem.requiredLinks());
    board.best().ifPresent(network -> links.addAll(network.links()));
    int[][] cheapest = CheapestLinks.of(problem, X.i("first", 8), board);
    for (int site = 0; site < cheapest.length; site++) {
      for (int other : cheapest[site]) {
        links.add(new Link(site, other));
      }
    }
    LinkList list = new LinkList();
    links.forEach(link -> list.add(link.from(), link.to(), 0));
    return list;
  }
}
