package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.solver.CatalogTest.options;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.format.InstanceReader;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.testing.BenchmarkData;

/** Why the thesis's LP bounds for P_c⁺ are not reproduced. */
class ThesisPartitionBoundTest {
  /** So P_c⁺ has the bound of P_c on these, whatever the thesis's table says. */
  @ParameterizedTest
  @ValueSource(strings = {"10att48.clu", "10hk48.clu", "10gr48.clu", "11eil51.clu"})
  void noPartitionInequalityCutsOffTheLpOptimum(String file) throws IOException {
    LastPoint last = new LastPoint();
    SolveResult result =
        new Solver(Catalog.builtIn().withSeparator(last))
            .solve(
                InstanceReader.read(BenchmarkData.path("thesis/" + file)).instance(),
                options(
                    "preset=thesis&nodeLimit=1&heuristics=none"
                        + "&separators=cutset,node-cutset,exact-node-partition,last-point"));
    assertThat(result.statistics().separators().get("exact-node-partition").cuts()).isZero();
    int[] parts = new int[last.clusters];
    assertThat(worstFPartition(last.pairs, parts, 0, 0)).isBetween(-1.0, 1e-6);
  }

  /** The greatest violation over all partitions, all choices of Q_1 and all odd F. */
  private static double worstFPartition(
      List<Map.Entry<Link, Double>> heaviestFirst, int[] part, int cluster, int parts) {
    double worst = Double.NEGATIVE_INFINITY;
    if (cluster < part.length) {
      for (int choice = 0; choice <= parts; choice++) {
        part[cluster] = choice;
        int used = Math.max(parts, choice + 1);
        worst = Math.max(worst, worstFPartition(heaviestFirst, part, cluster + 1, used));
      }
      return worst;
    }
    int[] size = new int[parts];
    double[] inF = new double[parts];
    double across = 0;
    for (Map.Entry<Link, Double> pair : heaviestFirst) {
      int[] ends = {part[pair.getKey().from()], part[pair.getKey().to()]};
      if (ends[0] != ends[1]) {
        across += pair.getValue();
        for (int first : ends) {
          inF[first] += pair.getValue();
          if (++size[first] % 2 == 1) {
            worst = Math.max(worst, inF[first] - (size[first] + 1) / 2.0);
          }
        }
      }
    }
    return worst + parts - across;
  }

  /** Keeps x(V_i : V_j) of the last LP solution that it was shown. */
  private static final class LastPoint implements Separator {
    private List<Map.Entry<Link, Double>> pairs = List.of();
    private int clusters;

    @Override
    public String name() {
      return "last-point";
    }

    @Override
    public List<Cut> separate(FractionalPoint point, StopSignal stop) {
      Problem problem = point.problem();
      Map<Link, Double> sums = new HashMap<>();
      for (int link = 0; link < point.linkCount(); link++) {
        Link pair =
            new Link(problem.clusterOf(point.from(link)), problem.clusterOf(point.to(link)));
        sums.merge(pair, point.linkValue(link), Double::sum);
      }
      pairs =
          sums.entrySet().stream()
              .sorted(Map.Entry.<Link, Double>comparingByValue().reversed())
              .toList();
      clusters = problem.clusterCount();
      return List.of();
    }
  }
}
