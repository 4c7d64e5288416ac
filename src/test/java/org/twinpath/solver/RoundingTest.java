package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.lp.LinearProgram.Solution;
import org.twinpath.model.Instance;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.testing.Sketch;

/** Places where a tolerance or a limit of floating-point numbers could make a false proof. */
class RoundingTest {

  /** Elimination has taken the one link whose cost is not whole, and the best network with it. */
  @Test
  void scipFindsANetworkThatIsOneStepCheaperThanItsLimit() {
    Instance instance = Sketch.instance("a-b b-c c-d d-a b-d a-c:1.001");
    Toolbox tools = tools(instance, "heuristics=none");
    Scoreboard board = tools.board();
    board.offer(Sketch.network(instance, "a-c c-d d-b b-a"), "test");
    LinkList all = FirstLinks.all(board);
    LinkList whole = all.filter(link -> instance.cost(all.from(link), all.to(link)) == 1);
    SiteModel model = new SiteModel(board.problem(), whole, List.of(), List.of());

    BranchAndCut.run(
        tools,
        model,
        new DefaultStrategy(tools, model, new Guidance(tools)),
        new Frontier(board, Long.MAX_VALUE).claimRoot());

    assertThat(board.cost()).isEqualTo(4);
  }

  @Test
  void aNetworkJustBelowTheBoundIsTheOptimum() {
    Instance instance = Sketch.instance("a-b:1.0000001 b-c c-a");
    Scoreboard board = tools(instance, "seed=0").board();
    Network network = Sketch.network(instance, "a-b b-c c-a");
    board.raiseBound(network.cost() * (1 + CostGrid.TOLERANCE / 2));

    assertThat(board.offer(network, "test")).isTrue();
    assertThat(board.stopReason()).contains(StopReason.PROVED);
    assertThat(board.bound()).isEqualTo(network.cost());
  }

  /** The cheapest links of every site are next to nothing, so the first bound sets a tiny unit. */
  @ParameterizedTest
  @ValueSource(strings = {"preset=default", "preset=thesis", "formulation=flow"})
  void costsFarAboveTheFirstBoundAreToldApart(String method) {
    String triangles = "a-b:~ b-c:~ c-a:~ d-e:~ e-f:~ f-d:~".replace("~", "0.000000000001");
    Instance instance = Sketch.instance(triangles + " a-d:1000 b-e:2000 c-f:5000");
    Network start = Sketch.network(instance, "a-b b-c c-f f-e e-d d-a");
    SolveOptions options = ExactnessTest.parse(method + " heuristics=none");

    SolveResult result = new Solver().solve(new SolveRequest(instance, options).withStart(start));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(3000, within(1e-6));
  }

  /** Around an even ring, duals of alternating sign cancel but for their rounding. */
  @ParameterizedTest
  @ValueSource(doubles = {0x1p57, Double.NaN, Double.POSITIVE_INFINITY})
  void wildDualsNeitherBoundTooHighNorEliminate(double size) {
    Toolbox tools = tools(Sketch.instance("a-b:30 b-c:30 c-d:30 d-a:30"), "topology=ring");
    Scoreboard board = tools.board();
    Candidates candidates = new Candidates(board.problem());
    Relaxation relaxation = new Relaxation(board.problem(), new ObjectiveScale(1, 1), candidates);
    double[] duals = {64 + size, 64 - size, 64 + size, 64 - size, 0, 0, 0, 0};
    double[] zeros = new double[relaxation.lp().columnCount()];

    new Pricing(tools, relaxation, board).price(new Solution(0, zeros, duals, zeros), 0);

    assertThat(board.bound()).isLessThanOrEqualTo(120);
    assertThat(candidates.siteCount()).isEqualTo(4);
    assertThat(candidates.has(0, 1)).isTrue();
  }

  /** Every link is priced at −1, and there are more than the pricing remembers. */
  @Test
  void theBoundCountsEveryPairOfManyClusters() {
    int count = 1500;
    Instance instance =
        new Instance("K1500", Sketch.singletons(count), MatrixCosts.of(count, (u, v) -> 1));
    Toolbox tools = tools(instance, "topology=ring");
    Problem problem = tools.board().problem();
    Relaxation relaxation =
        new Relaxation(problem, new ObjectiveScale(1, 1), new Candidates(problem));
    double[] ones = new double[relaxation.lp().rowCount()];
    Arrays.fill(ones, 1);
    double[] zeros = new double[relaxation.lp().columnCount()];
    Frontier.Claim claim = new Frontier(tools.board(), 1).claimRoot();

    new Pricing(tools, relaxation, claim).price(new Solution(0, zeros, ones, zeros), 0);

    assertThat(claim.bound()).isCloseTo(2.0 * count - instance.linkCount(), within(1e-6));
  }

  private static Toolbox tools(Instance instance, String options) {
    Plan plan = Catalog.builtIn().plan(instance, ExactnessTest.parse(options));
    return new Toolbox(
        plan,
        new Scoreboard(plan.problem(), plan.options(), SolveListener.NONE, System.nanoTime()));
  }
}
