package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.twinpath.generate.RandomTowns;
import org.twinpath.lp.Row;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Site;
import org.twinpath.scip.PlainHooks;
import org.twinpath.scip.Scip;
import org.twinpath.solver.SolveResult.Status;

/**
 * Problems with needs that are too large to enumerate, on which links are priced and nodes are
 * branched on. The reference is a compact flow model in plain SCIP, which shares nothing with ours.
 */
class MediumNeedsTest {
  private static final List<String> VARIANTS =
      List.of(
          "seed=0",
          "heuristics=none",
          "heuristics=none without=splitting",
          "heuristics=none without=handover threads=2",
          "heuristics=none without=handover,simplex",
          "without=handover,strong-branching,first-order");

  @Test
  void aFewAgreeWithTheFlowModel() {
    compare(0, 6);
  }

  @Test
  @Tag("slow")
  void manyAgreeWithTheFlowModel() {
    compare(6, 30);
  }

  /** Towns are beyond the flow model, so SCIP's tree on our rows is the reference for ours. */
  @Test
  @Tag("slow")
  void ourTreeAgreesWithScipsOnTowns() {
    int branched = 0;
    for (int seed = 1; seed <= 12; seed++) {
      Instance town = RandomTowns.town(150, 20, seed % 2 * 20, seed);
      SolveResult scips = solve(town, "protection=best-effort without=splitting,elimination");
      SolveResult ours = solve(town, "protection=best-effort heuristics=none without=handover");
      assertThat(List.of(scips.status(), ours.status())).containsOnly(Status.OPTIMAL);
      assertThat(ours.cost()).as("seed %d", seed).isEqualTo(scips.cost());
      branched += ours.nodes() > 1 ? 1 : 0;
    }
    assertThat(branched).isGreaterThan(4);
  }

  private static SolveResult solve(Instance instance, String options) {
    return new Solver().solve(instance, ExactnessTest.parse(options));
  }

  private static void compare(int firstSeed, int lastSeed) {
    for (int seed = firstSeed; seed < lastSeed; seed++) {
      Instance instance = instance(seed);
      boolean siteLoss = seed % 4 < 2;
      double optimum = flowOptimum(instance, siteLoss);
      for (String variant : VARIANTS) {
        String options = variant + " survivability=" + (siteLoss ? "site" : "link");
        SolveResult result = solve(instance, options);
        assertThat(result.status())
            .as("seed %d, %s", seed, options)
            .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        if (Double.isFinite(optimum)) {
          assertThat(result.cost())
              .as("seed %d, %s", seed, options)
              .isCloseTo(optimum, within(1e-3));
        }
      }
    }
  }

  /** Sites on a map with every link, or a sparse graph of like costs, which leaves a wider gap. */
  private static Instance instance(int seed) {
    Random random = new Random(seed);
    boolean map = seed % 2 == 0;
    int size = map ? 12 : 16;
    int guarded = seed % 3 * 3;
    int needy = 6 + seed % 2;
    List<Site> sites =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new Site("s" + i, "s" + i)
                        .withNeed(
                            i < guarded
                                ? Need.PROTECTED
                                : i < needy ? Need.CONNECTED : Need.OPTIONAL))
            .toList();
    double[][] points = new double[size][];
    Arrays.setAll(points, i -> new double[] {random.nextInt(1000), random.nextInt(1000)});
    LinkCosts costs =
        map
            ? new DistanceCosts(Metric.EUC_2D, points)
            : MatrixCosts.of(
                size,
                (u, v) ->
                    (Math.abs(u - v) % (size - 2) == 1 && u >= needy - 1)
                            || (Math.max(u, v) >= needy && isLinked(u, v, random))
                        ? 100 + random.nextInt(20)
                        : LinkCosts.NO_LINK);
    return new Instance("medium " + seed, sites, costs);
  }

  /** Each site has at least two links to the optional ones. */
  private static boolean isLinked(int u, int v, Random random) {
    return (u + v) % 7 == 0 || random.nextInt(8) == 0;
  }

  /** Site 0 sends two units to each protected site, and one to each connected one. */
  private static double flowOptimum(Instance instance, boolean siteLoss) {
    int size = instance.siteCount();
    try (Scip scip = new Scip()) {
      List<int[]> links = new ArrayList<>();
      for (int u = 0; u < size; u++) {
        int from = u;
        instance.forEachLink(
            u,
            (to, cost) -> {
              if (from < to) {
                links.add(new int[] {from, to, scip.addVariable(Scip.Type.BINARY, 0, 1, cost)});
              }
            });
      }
      for (int sink = 1; sink < size && instance.need(sink) != Need.OPTIONAL; sink++) {
        addFlow(scip, size, links, sink, instance.need(sink) == Need.PROTECTED ? 2 : 1, siteLoss);
      }
      scip.disableOwnCuts();
      scip.disableOwnHeuristics();
      scip.solve(new PlainHooks());
      return scip.dualBound();
    }
  }

  private static void addFlow(
      Scip scip, int size, List<int[]> links, int sink, int units, boolean siteLoss) {
    int first = scip.variableCount();
    int[] arcs = IntStream.range(first, first + 2 * links.size()).toArray();
    double[][] balance = new double[size][arcs.length];
    for (int i = 0; i < links.size(); i++) {
      int[] link = links.get(i);
      int there = scip.addVariable(Scip.Type.CONTINUOUS, 0, 1, 0);
      int back = scip.addVariable(Scip.Type.CONTINUOUS, 0, 1, 0);
      scip.addConstraint(Row.atMost(new int[] {there, back, link[2]}, new double[] {1, 1, -1}, 0));
      for (int side = 0; side < 2; side++) {
        balance[link[side]][2 * i + side] = -1;
        balance[link[1 - side]][2 * i + side] = 1;
      }
    }
    for (int site = 1; site < size; site++) {
      scip.addConstraint(Row.equalTo(arcs, balance[site], site == sink ? units : 0));
      if (siteLoss && site != sink) {
        double[] entering = Arrays.stream(balance[site]).map(a -> Math.max(0, a)).toArray();
        scip.addConstraint(Row.atMost(arcs, entering, 1));
      }
    }
  }
}
