package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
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

  private static Toolbox tools(Instance instance, String options) {
    Plan plan = Catalog.builtIn().plan(instance, ExactnessTest.parse(options));
    return new Toolbox(
        plan,
        new Scoreboard(plan.problem(), plan.options(), SolveListener.NONE, System.nanoTime()));
  }
}
