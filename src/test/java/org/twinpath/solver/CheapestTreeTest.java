package org.twinpath.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.Jvm;
import org.twinpath.testing.RandomNeeds;
import org.twinpath.testing.Sketch;

class CheapestTreeTest {
  @Test
  void provesTheTreeOfExhaustiveSearchWhereTheHeuristicMissesIt() {
    int improved = 0;
    for (Problem problem : RandomNeeds.mixed(400).toList()) {
      Optional<Network> network = ExhaustiveNeeds.optimum(problem);
      if (network.isPresent()) {
        double cheapest =
            ExhaustiveNeeds.optimum(RandomNeeds.unprotected(problem, network.get()))
                .orElseThrow()
                .cost();
        ProtectionCost price = CheapestTree.compare(problem, network.get());
        String name = problem.instance().name();
        assertThat(price.exact()).as(name).isTrue();
        assertThat(price.treeCost()).as(name).isCloseTo(cheapest, within(1e-6));
        assertThat(price.extraCostAtMost()).as(name).isEqualTo(price.extraCost());
        improved += price.treeCost() < ProtectionCost.of(problem, network.get()).treeCost() ? 1 : 0;
      }
    }
    assertThat(improved).isPositive();
  }

  @Test
  void aRootThatLeavesAGapGivesARangeAroundTheTrueFigure() {
    Instance instance = Sketch.withSteinerGap();
    Problem problem = new Problem(instance);
    Network network = Sketch.network(instance, instance.name());
    double tree =
        new Solver()
            .solve(RandomNeeds.unprotected(problem, network).instance(), SolveOptions.defaults())
            .cost();

    ProtectionCost price = CheapestTree.compare(problem, network);

    assertThat(price.exact()).isFalse();
    assertThat(price.treeCostAtLeast()).isPositive().isLessThan(tree);
    assertThat(network.cost() - tree).isBetween(price.extraCost(), price.extraCostAtMost());
    assertThat(price.extraRatioAtMost()).isGreaterThan(price.extraRatio());
  }

  @Test
  void loadsNoNativeCodeEvenWhereTheRootLeavesAGap() throws IOException, InterruptedException {
    ProcessBuilder builder = Jvm.running(CheapestTreeTest.class).redirectErrorStream(true);
    builder.environment().put("JAVA_TOOL_OPTIONS", "-verbose:class");
    Process process = builder.start();
    String loaded = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(loaded.lines().filter(line -> line.contains("$PieceSolve "))).isNotEmpty();
    assertThat(loaded.lines().filter(line -> line.contains(" com.sun.jna."))).isEmpty();
  }

  public static void main(String[] args) {
    Instance instance = Sketch.withSteinerGap();
    CheapestTree.compare(new Problem(instance), Sketch.network(instance, instance.name()));
  }
}
