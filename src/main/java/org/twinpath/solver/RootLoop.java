package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.twinpath.cut.Cut;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.scip.LinearProgram;

/** The cutting-plane loop at the root, with link pricing and elimination. */
final class RootLoop implements AutoCloseable {
  private static final String SOURCE = "root-lp";

  /** More surviving links than this are not listed, which keeps memory linear in the sites. */
  private static final int MOST_LISTED_LINKS = 2_000_000;

  private static final double NEGATIVE = -1e-6;

  private final Toolbox tools;
  private final Scoreboard board;
  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final RootProgram program;
  private final CutRound round;
  private Optional<LinkList> survivors = Optional.empty();
  private double lpSeconds;
  private double priceSeconds;
  private double heurSeconds;

  RootLoop(Toolbox tools) {
    this.tools = tools;
    board = tools.board();
    problem = board.problem();
    scale = ObjectiveScale.of(board);
    candidates = new Candidates(problem);
    program = new RootProgram(problem, scale, candidates, board);
    round = new CutRound(tools);
  }

  /** Runs the loop, and returns what is left for the tree unless the solve is over. */
  Optional<SiteModel> run() {
    program.addLinks(firstLinks());
    List<Double> history = new ArrayList<>();
    int sincePricing = 0;
    int pricings = 0;
    double guidedAt = Double.POSITIVE_INFINITY;
    boolean finishing = false;
    while (!board.stopped()) {
      double t = board.seconds();
      LinearProgram.Outcome outcome = program.lp().solve();
      lpSeconds += board.seconds() - t;
      if (outcome == LinearProgram.Outcome.INFEASIBLE && repair()) {
        continue;
      }
      if (outcome != LinearProgram.Outcome.OPTIMAL) {
        break;
      }
      LinearProgram.Solution solution = program.lp().solution();
      double value = scale.cost(solution.objective());
      FractionalPoint point = program.variables().point(solution.values());
      List<Cut> cuts = finishing || board.rulesOut(value) ? List.of() : cuts(point);
      history.add(value);
      int window = X.i("window", 10);
      if (history.size() > window && sincePricing > 0) {
        double gain = value - history.get(history.size() - 1 - window);
        double gap = Math.min(board.cost() - value, 0.05 * value);
        finishing |= gain >= 0 && gain <= X.d("tail", 0.02) * gap;
      }
      if (X.on("log", false)) {
        board.log(
            "round %d lp %.2f cols %d rows %d nnz %d its %d cuts %d sites %d live %d lp %.2fs price %.2fs heur %.2fs"
                .formatted(
                    history.size(),
                    value,
                    program.variables().linkCount(),
                    program.cuts().size(),
                    program.nonZeros(),
                    program.lp().iterations(),
                    cuts.size(),
                    candidates.siteCount(),
                    survivors.map(LinkList::size).orElse(-1),
                    lpSeconds,
                    priceSeconds,
                    heurSeconds));
      }
      double gap = board.cost() - value;
      if (!board.rulesOut(value)
          && (cuts.isEmpty() ? gap < guidedAt * 0.9 : history.size() % X.i("guide", 15) == 0)) {
        t = board.seconds();
        tools.runHeuristics(Stage.GUIDED, point);
        guidedAt = board.cost() - value;
        heurSeconds += board.seconds() - t;
      }
      if (cuts.isEmpty() || ++sincePricing >= X.i("every", 4)) {
        sincePricing = 0;
        t = board.seconds();
        boolean added = price(solution);
        priceSeconds += board.seconds() - t;
        if (!added && cuts.isEmpty()) {
          break;
        }
      }
      program.dropIdleCuts(X.i("idle", 3));
      program.addCuts(cuts);
    }
    board.log(
        "Root: bound %s, %d rounds, %d cuts, %d sites and %d links left; its %d lp %.2fs price %.2fs heur %.2fs"
            .formatted(
                LogText.number(board.bound()),
                history.size(),
                program.cuts().size(),
                candidates.siteCount(),
                survivors.map(LinkList::size).orElse(-1),
                program.lp().iterations(),
                lpSeconds,
                priceSeconds,
                heurSeconds));
    if (board.stopped()) {
      return Optional.empty();
    }
    return survivors.map(links -> new SiteModel(problem, links, program.cuts()));
  }

  private List<Cut> cuts(FractionalPoint point) {
    List<Cut> cuts = round.cuts(point);
    if (cuts.isEmpty()) {
      Network network = point.rounded();
      if (NetworkChecker.check(problem, network).valid()) {
        board.offer(network, SOURCE);
      }
    }
    return cuts;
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

  /** Adds links that may make an infeasible LP feasible, or proves that none can. */
  private boolean repair() {
    Prices prices = program.prices(program.lp().farkasRay(), 0);
    Scan scan = scan(prices, Double.NEGATIVE_INFINITY);
    if (scan.bound > -NEGATIVE && !board.stopped()) {
      board.raiseBound(Double.POSITIVE_INFINITY);
    }
    program.addLinks(scan.entering);
    return scan.entering.size() > 0;
  }

  private boolean price(LinearProgram.Solution solution) {
    Prices prices = program.prices(solution.duals(), 1);
    Scan scan = scan(prices, scale.objective(board.cost()) - prices.base());
    if (board.stopped()) {
      return false;
    }
    board.raiseBound(scale.cost(scan.bound));
    double[] penalties = prices.sitePenalties();
    java.util.function.DoublePredicate tooDear =
        penalty -> board.rulesOut(scale.cost(scan.bound + penalty));
    LinkList affordable = new LinkList();
    boolean complete =
        prices.forEachLink(
            candidates,
            () -> board.stopped() || affordable.size() > MOST_LISTED_LINKS,
            (u, v, reduced) -> {
              if (!tooDear.test(Math.max(0, reduced) + penalties[u] + penalties[v])) {
                affordable.add(u, v, Math.max(0, reduced));
              }
            });
    if (complete) {
      survivors =
          Optional.of(new Elimination(problem, candidates, penalties, tooDear).apply(affordable));
      if (problem.requiredLinks().stream()
          .anyMatch(link -> !candidates.has(link.from(), link.to()))) {
        board.raiseBound(Double.POSITIVE_INFINITY);
      }
    }
    double[] reduced =
        java.util.Arrays.copyOfRange(
            solution.reducedCosts(), 2 * problem.siteCount(), solution.reducedCosts().length);
    java.util.Arrays.sort(reduced);
    int keep = (int) (X.d("keep", 5) * candidates.siteCount());
    program.dropLinks(
        solution, keep < reduced.length ? Math.max(1e-3, reduced[keep]) : Double.POSITIVE_INFINITY);
    program.closeEliminated();
    LinkList entering =
        scan.entering.filter(
            link -> candidates.has(scan.entering.from(link), scan.entering.to(link)));
    program.addLinks(entering);
    return scan.entering.size() > 0;
  }

  private static final class Scan {
    double bound;
    LinkList entering = new LinkList();
  }

  private Scan scan(Prices prices, double room) {
    Scan scan = new Scan();
    scan.bound = prices.base();
    int most = (int) (X.d("enter", 1) * problem.siteCount());
    Variables present = program.variables();
    boolean anyRequired = !problem.requiredLinks().isEmpty();
    prices.forEachLink(
        candidates,
        board,
        (u, v, reduced) -> {
          if (reduced < 0 || (anyRequired && problem.requiredLinks().contains(new Link(u, v)))) {
            scan.bound += reduced;
          }
          if (reduced < NEGATIVE && present.link(u, v) == Variables.NONE) {
            scan.entering.add(u, v, reduced);
            if (scan.entering.size() > 8 * most) {
              scan.entering = scan.entering.least(most);
            }
          }
        });
    scan.entering = scan.entering.least(most);
    return scan;
  }

  @Override
  public void close() {
    program.close();
  }
}
