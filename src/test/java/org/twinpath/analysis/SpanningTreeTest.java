package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

class SpanningTreeTest {
  /** Small grids make many links equal and many sites coincide. */
  @Test
  void costsWhatKruskalsTreeInJgraphtCosts() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Problem problem = new Problem(instance(random));
      List<Integer> sites =
          IntStream.range(0, problem.siteCount())
              .filter(site -> random.nextInt(5) > 0)
              .boxed()
              .toList();
      Graph<Integer, DefaultWeightedEdge> graph =
          new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
      Graphs.addAllVertices(graph, sites);
      for (int u : sites) {
        sites.stream()
            .filter(v -> u < v && Double.isFinite(problem.cost(u, v)))
            .forEach(v -> Graphs.addEdge(graph, u, v, problem.cost(u, v)));
      }
      var expected = new KruskalMinimumSpanningTree<>(graph).getSpanningTree();

      Network tree = SpanningTree.on(problem, sites);

      assertThat(tree.links()).as("seed %d", seed).hasSameSizeAs(expected.getEdges());
      assertThat(tree.cost())
          .as("seed %d", seed)
          .isCloseTo(
              tree.links().size() < sites.size() - 1
                  ? Double.POSITIVE_INFINITY
                  : expected.getWeight(),
              within(1e-6));
    }
  }

  private static Instance instance(Random random) {
    int count = 3 + random.nextInt(90);
    int side = 2 + random.nextInt(60);
    double[][] points = new double[count][];
    Arrays.setAll(points, site -> new double[] {random.nextInt(side), random.nextInt(side)});
    Metric[] metrics = {
      Metric.PLANE, Metric.EUC_2D, Metric.MAN_2D, Metric.GREAT_CIRCLE, Metric.ATT
    };
    ListedCosts.Builder listed = new ListedCosts.Builder();
    Set<Link> forbidden = new HashSet<>();
    for (int n = 0; n < 3 * count; n++) {
      listed.add(random.nextInt(count), random.nextInt(count), random.nextInt(side));
      int from = random.nextInt(count - 1);
      forbidden.add(new Link(from, from + 1 + random.nextInt(count - from - 1)));
    }
    LinkCosts costs =
        random.nextInt(3) == 0
            ? listed.build(count)
            : new DistanceCosts(metrics[random.nextInt(metrics.length)], points);
    List<Site> sites =
        IntStream.range(0, count).mapToObj(site -> new Site("s" + site, "c" + site)).toList();
    return new Instance(
        "random", sites, costs, new Requirements(Set.of(), Set.of(), Set.of(), forbidden));
  }
}
