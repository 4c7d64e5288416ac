package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Site;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Draws;

/** Problems too large to enumerate, on which links are priced and subproblems split in earnest. */
class MediumProblemsTest {

  @Test
  void ringsAgreeWithDynamicProgramming() {
    long nodes = 0;
    for (int seed = 0; seed < Draws.of(25); seed++) {
      Instance instance = scattered(60, 10, seed % 2 == 0 ? 1 : 0.25, seed);
      double optimum = heldKarp(instance);
      for (String options :
          List.of(
              "seed=0",
              "without=simplex,handover,guidance",
              "heuristics=none without=handover threads=2")) {
        SolveResult result = solve(instance, "topology=ring " + options);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).as("seed %d, %s", seed, options).isEqualTo(optimum);
        nodes += result.nodes() - 1;
      }
    }
    assertThat(nodes).isGreaterThan(Draws.of(20));
  }

  @Test
  void theFirstOrderMethodAndTheSimplexProveTheSameNetworks() {
    long nodes = 0;
    for (int seed = 0; seed < Draws.of(12); seed++) {
      Instance instance = scattered(48, 16, seed % 2 == 0 ? 1 : 0.25, seed);
      String kind = seed % 3 == 0 ? "survivability=link" : "survivability=site";
      SolveResult exact = solve(instance, kind + " without=first-order heuristics=none");
      SolveResult approximate = solve(instance, kind + " without=simplex,handover");
      assertThat(approximate.status()).isEqualTo(Status.OPTIMAL);
      assertThat(approximate.cost()).as("seed %d", seed).isEqualTo(exact.cost());
      nodes += approximate.nodes() - 1;
    }
    assertThat(nodes).isGreaterThan(Draws.of(20));
  }

  @Test
  void unroundedDistancesAreProvedAtTheRootWithoutScip() {
    double[][] corners = new double[12][];
    Arrays.setAll(
        corners, i -> new double[] {Math.cos(i * Math.PI / 6), Math.sin(i * Math.PI / 6)});
    Instance polygon =
        new Instance(
            "polygon",
            IntStream.range(0, 12).mapToObj(i -> new Site("s" + i, "c" + i)).toList(),
            new DistanceCosts(Metric.PLANE, corners));
    SolveResult result = solve(polygon, "nodeLimit=1");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(24 * Math.sin(Math.PI / 12), within(1e-9));
    assertThat(result.statistics().phases()).doesNotContainKey("tree");
  }

  @Test
  @Tag("slow")
  void networksAgreeWithPlainScipOnTheCompactModel() {
    for (int seed = 0; seed < 10; seed++) {
      Instance instance = scattered(20, 8, 0.3, seed);
      SolveResult compact = solve(instance, "formulation=flow heuristics=none");
      SolveResult ours = solve(instance, "heuristics=none without=handover");
      assertThat(ours.status()).as("seed %d", seed).isEqualTo(compact.status());
      assertThat(ours.cost()).as("seed %d", seed).isEqualTo(compact.cost());
    }
  }

  private static SolveResult solve(Instance instance, String options) {
    return new Solver().solve(instance, ExactnessTest.parse(options));
  }

  /** Random costs and clusters, which leave the relaxation a far wider gap than a map does. */
  private static Instance scattered(int sites, int clusters, double density, int seed) {
    Random random = new Random(seed);
    return new Instance(
        "scattered",
        IntStream.range(0, sites).mapToObj(i -> new Site("s" + i, "c" + i % clusters)).toList(),
        MatrixCosts.of(
            sites,
            (u, v) ->
                random.nextDouble() < density ? 1 + random.nextInt(1000) : LinkCosts.NO_LINK));
  }

  private static double heldKarp(Instance instance) {
    int all = (1 << instance.clusterCount()) - 1;
    double best = Double.POSITIVE_INFINITY;
    for (int start : instance.sitesOf(0)) {
      double[][] path = new double[all + 1][instance.siteCount()];
      Arrays.stream(path).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
      path[1][start] = 0;
      for (int visited = 1; visited < all; visited += 2) {
        for (int u = 0; u < instance.siteCount(); u++) {
          for (int v = 0; path[visited][u] < best && v < instance.siteCount(); v++) {
            int next = visited | 1 << instance.clusterOf(v);
            if (next != visited) {
              path[next][v] = Math.min(path[next][v], path[visited][u] + instance.cost(u, v));
            }
          }
        }
      }
      for (int last = 0; last < instance.siteCount(); last++) {
        best = Math.min(best, path[all][last] + instance.cost(last, start));
      }
    }
    return best;
  }
}
