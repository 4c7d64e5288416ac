package org.twinpath.solver.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Solution;
import org.twinpath.model.Instance;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.ExactnessTest;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveParts;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.Solver;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.RootHelp;
import org.twinpath.solver.internal.state.CostGrid;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.NodeQueue;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.ScipBranchAndCut;
import org.twinpath.solver.internal.tree.SubtreeStrategy;
import org.twinpath.testing.Sketch;

/** Places where a tolerance or a limit of floating-point numbers could make a false proof. */
class RoundingTest {

  /**
   * ReducedCostFixing has taken the one link whose cost is not whole, and the best network with it.
   */
  @Test
  void scipFindsANetworkThatIsOneStepCheaperThanItsLimit() {
    Instance instance = Sketch.instance("a-b b-c c-d d-a b-d a-c:1.001");
    SolveParts parts = SolveParts.of(instance, "heuristics=none");
    SolveState state = parts.state();
    state.incumbent().offer(Sketch.network(instance, "a-c c-d d-b b-a"), "test");
    LinkList all = InitialLinks.all(state);
    LinkList whole = all.filter(link -> instance.cost(all.from(link), all.to(link)) == 1);
    ClusterModel model = new ClusterModel(state, parts.separators(), whole, List.of(), List.of());

    ScipBranchAndCut.run(
        state,
        model,
        new SubtreeStrategy(
            model, new HeuristicSchedule(state, parts.heuristics(), new RootHelp())),
        new NodeQueue(state, 1).activateRoot());

    assertThat(state.incumbent().cost()).isEqualTo(4);
  }

  @Test
  void aNetworkJustBelowTheBoundIsTheOptimum() {
    Instance instance = Sketch.instance("a-b:1.0000001 b-c c-a");
    SolveState state = SolveParts.of(instance, "seed=0").state();
    Network network = Sketch.network(instance, "a-b b-c c-a");
    state.bound().raise(network.cost() * (1 + CostGrid.TOLERANCE / 2));

    assertThat(state.incumbent().offer(network, "test")).isTrue();
    assertThat(state.termination().reason()).contains(StopReason.PROVED);
    assertThat(state.bound().value()).isEqualTo(network.cost());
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
    SolveParts parts =
        SolveParts.of(Sketch.instance("a-b:30 b-c:30 c-d:30 d-a:30"), "topology=ring");
    SolveState state = parts.state();
    Candidates candidates = new Candidates(state.problem());
    ClusterLp node =
        new ClusterLp(
            state.problem(), new ObjectiveScale(1, 1, LinearProgram.USUAL_PRECISION), candidates);
    double[] duals = {64 + size, 64 - size, 64 + size, 64 - size, 0, 0, 0, 0};
    double[] zeros = new double[node.lp().columnCount()];

    new ClusterPricing(state, node, state.wholeTree(), state.proof().root())
        .price(new Solution(0, zeros, duals, zeros), 0);

    assertThat(state.bound().value()).isLessThanOrEqualTo(120);
    assertThat(candidates.siteCount()).isEqualTo(4);
    assertThat(candidates.has(0, 1)).isTrue();
  }

  /** Every link is priced at −1, and there are more than the pricing remembers. */
  @Test
  void theBoundCountsEveryPairOfManyClusters() {
    int count = 1500;
    Instance instance =
        new Instance("K1500", Sketch.singletons(count), MatrixCosts.of(count, (u, v) -> 1));
    SolveParts parts = SolveParts.of(instance, "topology=ring");
    SolveState state = parts.state();
    Problem problem = state.problem();
    ClusterLp node =
        new ClusterLp(
            problem,
            new ObjectiveScale(1, 1, LinearProgram.USUAL_PRECISION),
            new Candidates(problem));
    double[] ones = new double[node.lp().rowCount()];
    Arrays.fill(ones, 1);
    double[] zeros = new double[node.lp().columnCount()];
    NodeQueue.ActiveNode root = new NodeQueue(state, 1).activateRoot();

    new ClusterPricing(state, node, root, state.proof().root())
        .price(new Solution(0, zeros, ones, zeros), 0);

    assertThat(root.bound()).isCloseTo(2.0 * count - instance.linkCount(), within(1e-6));
  }
}
