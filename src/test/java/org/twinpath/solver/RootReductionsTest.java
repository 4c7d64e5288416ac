package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** No cut, bound or elimination at the root touches a network that beats the incumbent. */
class RootReductionsTest {
  private int eliminatedSites;
  private int eliminatedLinks;
  private int cuts;

  @Test
  void everyBetterNetworkSurvivesTheRoot() {
    RandomProblems.tinyMixed(400).forEach(this::checkRoot);
    assertThat(eliminatedSites).isGreaterThan(20);
    assertThat(eliminatedLinks).isGreaterThan(100);
    assertThat(cuts).isGreaterThan(100);
  }

  private void checkRoot(Problem problem) {
    List<Network> networks = new ArrayList<>();
    ExhaustiveSearch.forEachNetwork(problem, networks::add);
    networks.sort(Comparator.comparingDouble(Network::cost));
    for (int rank : new int[] {1, 3, 10}) {
      if (rank < networks.size()) {
        checkRoot(problem, networks.get(rank), networks.subList(0, rank));
      }
    }
  }

  private void checkRoot(Problem problem, Network incumbent, List<Network> better) {
    SolveOptions options =
        ExactnessTest.parse("heuristics=none")
            .with(SolveOption.SURVIVABILITY, problem.survivability())
            .with(SolveOption.TOPOLOGY, problem.topology());
    Plan plan = Catalog.builtIn().plan(problem.instance(), options);
    Scoreboard board = board(plan);
    board.offer(incumbent, "test");
    Toolbox tools = new Toolbox(plan, board);
    Candidates candidates = new Candidates(plan.problem());
    Relaxation relaxation = new Relaxation(plan.problem(), ObjectiveScale.of(board), candidates);
    relaxation.addLinks(FirstLinks.promising(board));
    // Networks that the LP comes across go to another scoreboard, so the incumbent stays poor.
    Guidance guidance = new Guidance(new Toolbox(plan, board(plan)));
    Pricing pricing = new Pricing(tools, relaxation, board);
    new CuttingLoop(tools, relaxation, pricing, guidance, CuttingLoop.Effort.ROOT).run();

    String name = problem.instance().name();
    for (Network network : better) {
      assertThat(board.bound()).as(name).isLessThanOrEqualTo(network.cost() + 1e-9);
      if (network.cost() < incumbent.cost() - 1e-6) {
        assertThat(network.links())
            .as(name)
            .allMatch(link -> candidates.has(link.from(), link.to()));
      }
      for (Cut cut : relaxation.cuts()) {
        assertThat(cut.violation(FractionalPoint.of(problem, network))).as(name).isLessThan(1e-9);
      }
    }
    cuts += relaxation.cuts().size();
    eliminatedSites += new Candidates(plan.problem()).siteCount() - candidates.siteCount();
    for (Link link : incumbent.links()) {
      eliminatedLinks += candidates.has(link.from(), link.to()) ? 0 : 1;
    }
  }

  private static Scoreboard board(Plan plan) {
    return new Scoreboard(plan.problem(), plan.options(), SolveListener.NONE, System.nanoTime());
  }
}
