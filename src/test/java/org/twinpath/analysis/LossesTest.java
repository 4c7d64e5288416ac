package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.testing.Sketch;

class LossesTest {
  @Test
  void agreesWithTheComponentsThatAFailureLeaves() {
    int losses = 0;
    for (int seed = 0; seed < 300; seed++) {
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
        links.add(new Link(used.get(at), used.get(random.nextInt(at))));
        if (random.nextInt(4) == 0) {
          links.add(new Link(used.get(at), used.get(random.nextInt(at))));
        }
      }
      Instance instance = new Instance("random", sites, MatrixCosts.of(size + 2, (u, v) -> 1));
      Network network = Network.of(instance, links);
      Losses found = new Losses(new Problem(instance), network);

      for (int site : network.sites()) {
        Graph<Integer, Link> graph = graphOf(network);
        graph.removeVertex(site);
        losses += check(instance, graph, found.ofSite(site));
      }
      for (Link link : links) {
        Graph<Integer, Link> graph = graphOf(network);
        graph.removeEdge(link);
        losses += check(instance, graph, found.ofLink(link));
      }
    }
    assertThat(losses).isGreaterThan(1000);
  }

  private static Graph<Integer, Link> graphOf(Network network) {
    Graph<Integer, Link> graph = new SimpleGraph<>(Link.class);
    network.sites().forEach(graph::addVertex);
    network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
    return graph;
  }

  /** Returns 1 if anything is lost. Of parts that tie, any may be the main one. */
  private static int check(Instance instance, Graph<Integer, Link> graph, Losses.Loss loss) {
    BiFunction<Set<Integer>, Need, Long> count =
        (part, need) -> part.stream().filter(site -> instance.site(site).need() == need).count();
    Function<Set<Integer>, Long> weight =
        part -> 100 * count.apply(part, Need.PROTECTED) + count.apply(part, Need.CONNECTED);
    List<Set<Integer>> parts = new ConnectivityInspector<>(graph).connectedSets();
    long main = parts.stream().map(weight).max(Long::compare).orElseThrow();
    long lost = weight.apply(graph.vertexSet()) - main;

    assertThat(100L * loss.protectedSites() + loss.connectedSites()).isEqualTo(lost);
    assertThat(loss.named())
        .doesNotHaveDuplicates()
        .hasSize(Math.min(12, loss.protectedSites() + loss.connectedSites()));
    assertThat(parts)
        .anyMatch(part -> weight.apply(part) == main && Collections.disjoint(part, loss.named()));
    return lost > 0 ? 1 : 0;
  }
}
