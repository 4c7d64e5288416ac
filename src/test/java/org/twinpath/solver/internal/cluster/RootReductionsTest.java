package org.twinpath.solver.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.cut.Cut;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveParts;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.RootHelp;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.NodeQueue;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** No cut, bound or elimination at the root touches a network that beats the incumbent. */
class RootReductionsTest {
  private int eliminatedSites;
  private int eliminatedLinks;
  private int cuts;

  private boolean firstOrder;

  @ParameterizedTest(name = "first-order {0}")
  @ValueSource(booleans = {false, true})
  void everyBetterNetworkSurvivesTheRoot(boolean approximate) {
    firstOrder = approximate;
    RandomProblems.tinyMixed(400).forEach(this::checkRoot);
    assertThat(eliminatedSites).isGreaterThan(20);
    assertThat(eliminatedLinks).isGreaterThan(firstOrder ? 80 : 100);
    assertThat(cuts).isGreaterThan(firstOrder ? 80 : 100);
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
    SolveParts parts = SolveParts.of(problem, "heuristics=none");
    SolveState state = parts.state();
    state.incumbent().offer(incumbent, "test");
    Candidates candidates = new Candidates(problem);
    ClusterLp node = new ClusterLp(problem, ObjectiveScale.of(state), candidates);
    node.addLinks(
        InitialLinks.promising(state, CheapestLinks.of(problem, InitialLinks.CHEAPEST, state)));
    // Networks that the LP comes across go to another solve, so the incumbent stays poor.
    SolveParts other = SolveParts.of(problem, "heuristics=none");
    HeuristicSchedule heuristics =
        new HeuristicSchedule(other.state(), other.heuristics(), new RootHelp());
    ClusterPricing pricing =
        new ClusterPricing(state, node, state.wholeTree(), state.proof().root());
    NodeContext context =
        new NodeContext(
            state,
            parts.separators(),
            heuristics,
            new NodeQueue(state, 1).activateRoot(),
            state.proof().root());
    if (firstOrder) {
      node.setFirstOrder(true);
      new FirstOrderLoop(context, node, pricing, true).run();
    } else {
      new CutAndPriceLoop(context, node, pricing, true).run();
    }

    String name = problem.instance().name();
    for (Network network : better) {
      assertThat(state.bound().value()).as(name).isLessThanOrEqualTo(network.cost() + 1e-9);
      if (network.cost() < incumbent.cost() - 1e-6) {
        assertThat(network.links())
            .as(name)
            .allMatch(link -> candidates.has(link.from(), link.to()));
      }
      for (Cut cut : node.cuts()) {
        assertThat(cut.violation(FractionalPoint.of(problem, network))).as(name).isLessThan(1e-9);
      }
    }
    cuts += node.cuts().size();
    eliminatedSites += new Candidates(problem).siteCount() - candidates.siteCount();
    for (Link link : incumbent.links()) {
      eliminatedLinks += candidates.has(link.from(), link.to()) ? 0 : 1;
    }
  }
}
