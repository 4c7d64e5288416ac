package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Metric;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;
import org.twinpath.testing.Sketch;

class SteinerTreeTest {
  @Test
  void joinsAllThatIsInNeedForNoMoreThanTheNetworkAndIsMostlyTheCheapest() {
    int trees = 0;
    int cheapest = 0;
    for (Problem problem : RandomNeeds.tinyMixed(1500).toList()) {
      Optional<Network> network = ExhaustiveNeeds.optimum(problem);
      if (network.isEmpty()) {
        continue;
      }
      SteinerTree baseline = new SteinerTree(problem, network.get());
      Network tree = baseline.find();
      Problem unprotected = RandomNeeds.unprotected(problem, network.get());
      String name = problem.instance().name();
      assertThat(NetworkChecker.check(unprotected, tree).faults()).as(name).isEmpty();
      assertThat(tree.links()).hasSize(Math.max(0, tree.sites().size() - 1));
      assertThat(tree.cost()).as(name).isLessThanOrEqualTo(network.get().cost());
      boolean optimal =
          tree.cost() < ExhaustiveNeeds.optimum(unprotected).orElseThrow().cost() + 1e-9;
      assertThat(optimal || !baseline.isExact()).as(name).isTrue();
      trees++;
      cheapest += optimal ? 1 : 0;
    }
    assertThat(cheapest).isGreaterThan(trees * 9 / 10);
  }

  @Test
  void usesAJunctionThatTheNetworkDoesNot() {
    Instance instance =
        Sketch.withNeeds(Sketch.instance("a-b:5 b-c:5 c-a:5 a-j:2 b-j:2 c-j:2"), "a b c", "");
    ProtectionCost price =
        ProtectionCost.of(new Problem(instance), Sketch.network(instance, "a-b b-c c-a"));
    assertThat(price.treeCost()).isEqualTo(6);
    assertThat(price.exact()).isFalse();
  }

  @Test
  void forksAtAJunctionBetweenCoordinates() {
    double[][] points = {{-4, 0}, {4, 0}, {0, 7}, {0, 3}, {20, 20}};
    Instance instance =
        Sketch.withNeeds(
            new Instance("plane", Sketch.singletons(5), new DistanceCosts(Metric.PLANE, points)),
            "0 1 2",
            "");
    Network ring = Sketch.network(instance, "0-1 1-2 2-0");
    assertThat(ProtectionCost.of(new Problem(instance), ring).treeCost()).isEqualTo(14);
  }
}
