package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.RandomProblems.Kind;
import org.twinpath.testing.Sketch;

class ObstaclesTest {
  private static final String BOW_TIE = "a-b b-h a-h h-c c-d d-h";
  private static final String FULL = "a1-b a1-c a1-d a2-b a2-c b-c b-d c-d";

  @Test
  void neverBlamesAFeasibleProblemAndExplainsMostOthers() {
    Stream<Problem> sparse =
        IntStream.range(0, 1500)
            .mapToObj(s -> RandomProblems.of(Kind.VERY_SPARSE, s, RandomProblems.someVariants(s)));
    int infeasible = 0;
    int explained = 0;
    for (Problem problem : Stream.concat(RandomProblems.mixed(1000), sparse).toList()) {
      boolean feasible = ExhaustiveSearch.optimum(problem).isPresent();
      boolean blamed = find(problem).isPresent();
      assertThat(feasible && blamed).as(problem.instance().name()).isFalse();
      infeasible += feasible ? 0 : 1;
      explained += blamed ? 1 : 0;
    }
    assertThat(explained).isGreaterThan(500).isGreaterThan(infeasible * 8 / 10);
  }

  @Test
  void decidesExactlyAsJgraphtDoesWithOneSitePerCluster() {
    Random random = new Random(1);
    for (int round = 0; round < 1500; round++) {
      int count = random.nextInt(4, 20);
      Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
      ListedCosts.Builder links = new ListedCosts.Builder();
      for (int u = 0; u < count; u++) {
        graph.addVertex(u);
        for (int v = 0; v < u; v++) {
          if (random.nextDouble() < (2 * u / count == 2 * v / count ? 0.75 : 0.6 / count)) {
            Graphs.addEdgeWithVertices(graph, u, v);
            links.add(u, v, 1);
          }
        }
      }
      Instance instance = new Instance("two halves", Sketch.singletons(count), links.build(count));
      var inspector = new BiconnectivityInspector<>(graph);
      assertThat(find(new Problem(instance)).isEmpty())
          .isEqualTo(inspector.isConnected() && inspector.getCutpoints().isEmpty());
      assertThat(find(new Problem(instance, Survivability.LINK, Topology.ANY)).isEmpty())
          .isEqualTo(inspector.isConnected() && inspector.getBridges().isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a-b b-c c-a d-e|from clusters \"d\" and \"e\" to the other|d e",
        "a-b b-c c-a c-d|from cluster \"d\" to the rest uses the link \"c\" – \"d\"|c d",
        "a-b b-c c-a c-d1 c-d2|uses a link between clusters \"c\" and \"d\"|c d",
        BOW_TIE + "|passes through cluster \"h\"|h",
        "a1-b a2-c b-c|rules out sites \"a1\" and \"a2\". That leaves no usable site in|a",
        BOW_TIE + " a2-c|rules out site \"a2\". Among the sites that remain: Every route|h"
      })
  void namesTheBottleneck(String sketch, String words, String clusters) {
    Obstacle obstacle = find(new Problem(Sketch.instance(sketch))).orElseThrow();
    assertThat(obstacle.message()).contains(words);
    assertThat(obstacle.clusters()).containsExactly(clusters.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b|b|\"b\" is both required and forbidden|b",
        "b-c|c|\"c\" (an end of the required link \"b\" – \"c\") is both|c",
        "b-c|b-c|also forbidden|b c",
        "a2-d|''|no such link|a2 d",
        "a1-a2|''|inside a cluster|a1 a2",
        "a1 a2-b|''|only one site of cluster \"a\"|a1 a2",
        "''|a1 a2|Every site of cluster \"a\" is forbidden|a1 a2",
        "b-a1 b-c b-d|''|in a ring it has only two|b",
        "b-c c-d d-b|''|must visit all 4 clusters|b c d"
      })
  void namesTheRequirementsThatCollide(
      String required, String forbidden, String words, String sites) {
    Instance instance = Sketch.instance(FULL, required, forbidden);
    Obstacle obstacle =
        find(new Problem(instance, Survivability.SITE, Topology.RING)).orElseThrow();
    assertThat(obstacle.message()).contains(words);
    assertThat(obstacle.sites()).containsExactly(sites.split(" "));
  }

  @Test
  void aCutClusterIsNoObstacleIfOnlyLinksFail() {
    Instance instance = Sketch.instance(BOW_TIE);
    assertThat(find(new Problem(instance, Survivability.LINK, Topology.ANY))).isEmpty();
    assertThat(find(new Problem(instance, Survivability.LINK, Topology.RING))).isPresent();
  }

  @Test
  void admitsWhatOnlyTheSearchCanProve() {
    Problem twisted = new Problem(Sketch.instance("a1-b1 b1-c1 c1-a2 a2-b2 b2-c2 c2-a1"));
    assertThat(ExhaustiveSearch.optimum(twisted)).isEmpty();
    assertThat(find(twisted)).isEmpty();
    assertThat(Obstacles.provedBySearch(twisted).message()).contains("search", "any one site");
  }

  @Test
  void aLongPathOverflowsNoStack() {
    int count = 30_000;
    ListedCosts.Builder links = new ListedCosts.Builder();
    IntStream.range(1, count).forEach(site -> links.add(site - 1, site, 1));
    Instance path = new Instance("path", Sketch.singletons(count), links.build(count));
    assertThat(find(new Problem(path)).orElseThrow().sites()).containsExactly("0", "1");
  }

  @Test
  void findsTheOneLinkLeftAmongHalfABillionPairs() {
    int count = 32_000;
    Set<Link> forbidden =
        IntStream.range(2, count).mapToObj(site -> new Link(0, site)).collect(Collectors.toSet());
    Instance instance =
        new Instance(
            "complete",
            Sketch.singletons(count),
            new DistanceCosts(Metric.PLANE, new double[count][2]),
            new Requirements(Set.of(), Set.of(), Set.of(), forbidden));
    assertThat(find(new Problem(instance)).map(Obstacle::sites)).contains(List.of("0", "1"));
  }

  private static Optional<Obstacle> find(Problem problem) {
    return Obstacles.find(problem, StopSignal.NEVER);
  }
}
