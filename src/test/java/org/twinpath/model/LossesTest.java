package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.twinpath.testing.Sketch;

/** Holds the block tree's answers against the plain definition, and both against JGraphT. */
class LossesTest {
  private static final int SEEDS = 300;

  /** A network that is nearly a tree, on all but two sites of an instance with random needs. */
  private record Sample(Problem problem, Network network) {
    static Sample of(int seed, boolean joined) {
      Random random = new Random(seed);
      int size = 4 + random.nextInt(14);
      List<Site> sites =
          Sketch.singletons(size + 2).stream()
              .map(site -> site.withNeed(Need.values()[random.nextInt(3)]))
              .toList();
      List<Integer> used = new ArrayList<>(IntStream.range(0, size + 2).boxed().toList());
      Collections.shuffle(used, random);
      Set<Link> links = new TreeSet<>();
      for (int at = 1; at < size; at++) {
        int count = random.nextInt(4) == 0 ? 2 : joined || random.nextInt(5) > 0 ? 1 : 0;
        for (int added = 0; added < count; added++) {
          links.add(new Link(used.get(at), used.get(random.nextInt(at))));
        }
      }
      Instance instance = new Instance("random", sites, MatrixCosts.of(size + 2, (u, v) -> 1));
      return new Sample(
          new Problem(instance, Survivability.values()[seed % 2], Topology.ANY),
          Network.of(instance, used.subList(0, size), links));
    }

    /** Every link of the network, one link that it may lack, and every site of the instance. */
    List<Failure> singleFailures() {
      return Stream.concat(
              Stream.concat(network.links().stream(), Stream.of(new Link(0, 1)))
                  .distinct()
                  .sorted()
                  .map(Failure::ofLink),
              IntStream.range(0, problem.siteCount()).mapToObj(Failure::ofSite))
          .toList();
    }

    List<Set<Integer>> partsAfter(Failure failure) {
      Graph<Integer, Link> graph = new SimpleGraph<>(Link.class);
      network.sites().forEach(graph::addVertex);
      network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
      graph.removeAllEdges(failure.links());
      graph.removeAllVertices(failure.sites());
      return new ConnectivityInspector<>(graph).connectedSets();
    }

    List<Integer> cutOffBy(Failure failure, Need need) {
      return partsAfter(failure).stream()
          .sorted(
              Comparator.<Set<Integer>>comparingInt(part -> -having(part, Need.PROTECTED).size())
                  .thenComparingInt(part -> -having(part, Need.CONNECTED).size())
                  .thenComparingInt(Collections::min))
          .skip(1)
          .flatMap(part -> having(part, need).stream())
          .sorted()
          .toList();
    }

    List<Integer> having(Set<Integer> sites, Need need) {
      return sites.stream().filter(site -> problem.need(site) == need).sorted().toList();
    }

    /** Returns how many sites are cut off. */
    int check(Failure failure, Loss loss) {
      for (Need need : Need.values()) {
        List<Integer> expected = cutOffBy(failure, need);
        assertThat(loss.sites(need).boxed().toList()).as("%s", failure).isEqualTo(expected);
        assertThat(loss.count(need)).isEqualTo(expected.size());
      }
      return Stream.of(Need.values()).mapToInt(loss::count).sum();
    }
  }

  @Test
  void aSingleFailureCutsOffWhatLiesOutsideTheMainPart() {
    int cutOff = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = Sample.of(seed, seed % 5 > 0);
      Losses losses = new Losses(sample.problem, sample.network);
      for (Failure failure : sample.singleFailures()) {
        cutOff += sample.check(failure, losses.of(failure));
        sample.check(failure, losses.byDefinition(failure));
      }
    }
    assertThat(cutOff).isGreaterThan(3000);
  }

  @Test
  void severalSitesAndLinksFailTogether() {
    int cutOff = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = Sample.of(seed, true);
      Random random = new Random(-seed);
      Failure failure =
          new Failure(
              sample.network.sites().stream().filter(site -> random.nextInt(6) == 0).toList(),
              sample.network.links().stream().filter(link -> random.nextInt(6) == 0).toList());
      cutOff += sample.check(failure, new Losses(sample.problem, sample.network).of(failure));
    }
    assertThat(cutOff).isGreaterThan(500);
  }

  @Test
  void theWeakPointsAreTheFailuresThatCountAndCutOffAProtectedSite() {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = Sample.of(seed, true);
      List<Failure> expected =
          sample.singleFailures().stream()
              .filter(
                  f -> f.sites().isEmpty() || sample.problem.survivability() == Survivability.SITE)
              .filter(failure -> !sample.cutOffBy(failure, Need.PROTECTED).isEmpty())
              .toList();

      assertThat(WeakPoints.of(sample.problem, sample.network).failures())
          .containsExactlyInAnyOrderElementsOf(expected);
      found += expected.size();
    }
    assertThat(found).isGreaterThan(500);
  }

  @Test
  void gathersExactlyTheFailuresThatCutOffTheSameSitesInNeed() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sample sample = Sample.of(seed, true);
      Map<Object, List<Failure>> expected = new LinkedHashMap<>();
      for (Failure failure : sample.singleFailures()) {
        Object lost =
            List.of(
                sample.cutOffBy(failure, Need.PROTECTED), sample.cutOffBy(failure, Need.CONNECTED));
        expected.computeIfAbsent(lost, key -> new ArrayList<>()).add(failure);
      }

      assertThat(new Losses(sample.problem, sample.network).gather(sample.singleFailures()))
          .map(Losses.Alike::failures)
          .containsExactlyElementsOf(expected.values());
    }
  }

  /** A search of the network for each failure would take hours here. */
  @Test
  void gathersEveryFailureOfAVeryLongChain() {
    int size = 100_000;
    ListedCosts.Builder costs = new ListedCosts.Builder();
    List<Link> links = IntStream.range(1, size).mapToObj(at -> new Link(at - 1, at)).toList();
    links.forEach(link -> costs.add(link.from(), link.to(), 1));
    Problem problem =
        new Problem(new Instance("chain", Sketch.singletons(size), costs.build(size)));
    Network chain = Network.of(problem.instance(), links);

    assertThat(new Losses(problem, chain).gather(WeakPoints.of(problem, chain).failures()))
        .hasSize(size - 1);
  }
}
