package org.twinpath.solver.internal.arc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomTowns;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveParts;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;

/** The first LP of the arc formulation, and the reduction before it. */
class ArcLpTest {

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theFirstOrderBoundRisesToTheSimplexsAndNeverPassesIt(int seed) {
    Instance town = RandomTowns.town(120, 0, 25, seed);
    ArcLp exact = root(town, "without=first-order");
    assertThat(exact.solve(0, StopSignal.NEVER)).isEqualTo(LinearProgram.Outcome.OPTIMAL);
    double optimum = exact.bound().value();

    ArcLp approximate = root(town, "without=simplex");
    for (int solve = 0; solve < 30; solve++) {
      approximate.solve(2, StopSignal.NEVER);
      assertThat(approximate.bound().value()).isLessThanOrEqualTo(optimum * (1 + 1e-6));
    }
    assertThat(approximate.bound().value()).isPositive().isGreaterThan(optimum * (1 - 1e-4));
  }

  private static ArcLp root(Instance instance, String options) {
    return new RootStart(SolveParts.of(instance, options).state())
        .build(new int[0][])
        .orElseThrow();
  }

  @Test
  void steinerDistancesRemoveManyLinksAndNoneOfAnOptimalTree() {
    int removed = 0;
    for (Problem problem : RandomNeeds.mixed(1200).toList()) {
      if (problem.protection() == Protection.STRICT
          && problem.clustersWith(Need.CONNECTED).size() > 1
          && Demands.of(problem).isTree()) {
        Adjacency links =
            InitialLinks.all(SolveParts.of(problem, "seed=0").state())
                .adjacency(problem.siteCount());
        BitSet needless =
            new SteinerDistanceReduction(
                    new ArcColumns(Demands.of(problem), links, ArcColumns.Open.ALL, false, false))
                .needless(StopSignal.NEVER);
        removed += needless.cardinality();
        for (Link link : ExhaustiveNeeds.optimum(problem).map(Network::links).orElse(List.of())) {
          assertThat(needless.get(links.link(link.from(), link.to())))
              .as("%s in %s", link, problem.instance().name())
              .isFalse();
        }
      }
    }
    assertThat(removed).isGreaterThan(100);
  }
}
