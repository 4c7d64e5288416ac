package org.twinpath.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Network;
import org.twinpath.model.Site;

class GeneratorsTest {
  private static Instance singletons(LinkCosts costs) {
    return new Instance(
        "test",
        IntStream.range(0, costs.siteCount()).mapToObj(s -> new Site("s" + s, "s" + s)).toList(),
        costs);
  }

  private static List<String> clusters(Instance instance) {
    return instance.sites().stream().map(Site::cluster).toList();
  }

  /** The definition, step by step. */
  private static List<String> plainCentreClustering(
      int count, int clusters, MatrixCosts.PairCost distance) {
    List<Integer> centres = new ArrayList<>(List.of(farthest(count, List.of(0), distance)));
    while (centres.size() < clusters) {
      centres.add(farthest(count, centres, distance));
    }
    return IntStream.range(0, count)
        .map(site -> centres.contains(site) ? site : nearest(site, centres, distance))
        .mapToObj(centre -> String.valueOf(centres.indexOf(centre) + 1))
        .toList();
  }

  private static int nearest(int site, List<Integer> centres, MatrixCosts.PairCost distance) {
    return Collections.min(
        centres, Comparator.comparingDouble(centre -> distance.cost(site, centre)));
  }

  private static int farthest(int count, List<Integer> centres, MatrixCosts.PairCost distance) {
    List<Integer> others =
        IntStream.range(0, count).filter(site -> !centres.contains(site)).boxed().toList();
    return Collections.max(
        others,
        Comparator.comparingDouble(site -> distance.cost(site, nearest(site, centres, distance))));
  }

  @ParameterizedTest
  @EnumSource
  void centreClusteringFollowsItsDefinitionDespiteTiesAndTwins(Metric metric) {
    Random random = new Random(3);
    for (int span : new int[] {2, 9, 80}) {
      double[][] points = new double[60][];
      Arrays.setAll(
          points, site -> random.ints(metric.dimensions(), -span, span).asDoubleStream().toArray());
      DistanceCosts costs = new DistanceCosts(metric, points);
      int count = 3 + random.nextInt(25);
      List<String> expected = plainCentreClustering(60, count, costs::cost);
      assertThat(clusters(CentreClustering.cluster(singletons(costs), count))).isEqualTo(expected);
      assertThat(
              clusters(
                  CentreClustering.cluster(singletons(MatrixCosts.of(60, costs::cost)), count)))
          .isEqualTo(expected);
    }
  }

  @Test
  void aSparseInstanceIsClusteredAlongItsRoutes() {
    Random random = new Random(5);
    double[] along = new double[40];
    ListedCosts.Builder path = new ListedCosts.Builder();
    for (int site = 1; site < along.length; site++) {
      along[site] = along[site - 1] + 1 + random.nextInt(9);
      path.add(site - 1, site, along[site] - along[site - 1]);
    }
    assertThat(clusters(CentreClustering.cluster(singletons(path.build(40)), 8)))
        .isEqualTo(plainCentreClustering(40, 8, (u, v) -> Math.abs(along[u] - along[v])));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1 2 3 4 5 6 7 8 9 10",
    "25, 1 1 2 2 3 4 5 6 7 8",
    "50, 1 1 2 2 3 3 4 4 5 5",
    "75, 1 1 1 1 2 2 2 3 3 3"
  })
  void agglomerationFillsClustersInFileOrder(int percent, String expected) {
    assertThat(clusters(Agglomeration.cluster(RandomInstances.uniform(10, 3, 1), percent)))
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "20, 17", "60, 31", "100, 45"})
  void thinningKeepsTheNetworkAndAnExactShareOfTheRest(int percent, long links) {
    Instance full = RandomInstances.uniform(10, 10, 1);
    Instance thin = Thinning.thin(full, ring(full), percent, 4);
    assertThat(thin.linkCount()).isEqualTo(links);
    assertThat(ring(thin)).isEqualTo(ring(full));
  }

  @Test
  void thinningFavoursNoLink() {
    Instance full = RandomInstances.uniform(10, 10, 1);
    for (Link link : List.of(new Link(0, 2), new Link(3, 6), new Link(7, 9))) {
      long kept =
          IntStream.range(0, 500)
              .filter(
                  seed ->
                      Thinning.thin(full, ring(full), 40, seed).cost(link.from(), link.to())
                          != LinkCosts.NO_LINK)
              .count();
      assertThat(kept).as("%s", link).isBetween(160L, 240L);
    }
  }

  private static Network ring(Instance instance) {
    return Network.of(
        instance,
        IntStream.range(0, 10).mapToObj(site -> new Link(site, (site + 1) % 10)).toList());
  }

  @Test
  void theSeedDecidesARandomInstance() {
    assertThat(RandomInstances.uniform(20, 4, 1).sites())
        .isEqualTo(RandomInstances.uniform(20, 4, 1).sites())
        .isNotEqualTo(RandomInstances.uniform(20, 4, 2).sites());
  }

  @Test
  void refusesSizesThatCannotBeMade() {
    Instance instance = RandomInstances.uniform(10, 10, 1);
    assertThatThrownBy(() -> CentreClustering.cluster(instance, 11))
        .hasMessageContaining("11 clusters of 10 sites");
    assertThatThrownBy(() -> Agglomeration.cluster(instance, 100)).hasMessageContaining("0 to 99");
    assertThatThrownBy(() -> Thinning.thin(instance, ring(instance), 101, 0))
        .hasMessageContaining("0 to 100");
  }
}
