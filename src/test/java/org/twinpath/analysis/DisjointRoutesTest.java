package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

class DisjointRoutesTest {
  @Test
  void findsTheCheapestPairAmongAllPairsOfPaths() {
    RandomProblems.tinyMixed(150)
        .forEach(
            problem -> {
              List<Network> networks = new ArrayList<>();
              ExhaustiveSearch.forEachNetwork(problem, networks::add);
              for (int i = 0; i < networks.size(); i += 1 + networks.size() / 25) {
                check(problem, networks.get(i));
              }
            });
  }

  @Test
  void saysWhyThereAreNoRoutes() {
    Instance instance = Sketch.instance("a1-b b-c c-a1 a2-b");
    Problem problem = new Problem(instance);
    Network path = Sketch.network(instance, "a1-b b-c");
    assertThatThrownBy(() -> DisjointRoutes.between(problem, path, "x", "b"))
        .hasMessageContaining("no site \"x\"");
    assertThatThrownBy(() -> DisjointRoutes.between(problem, path, "a2", "b"))
        .hasMessageContaining("\"a1\" is");
    assertThatThrownBy(() -> DisjointRoutes.between(problem, path, "b", "b"))
        .hasMessageContaining("two different");
    assertThat(DisjointRoutes.between(problem, path, "a1", "c").single()).isTrue();
    Network apart = Sketch.network(instance, "a1-b c");
    assertThatThrownBy(() -> DisjointRoutes.between(problem, apart, "a1", "c"))
        .hasMessageContaining("no two site-disjoint routes");
  }

  private static void check(Problem problem, Network network) {
    Instance instance = problem.instance();
    int from = network.sites().get(0);
    int to = network.sites().get(2);
    List<List<Integer>> paths = new ArrayList<>();
    extend(network, List.of(from), to, paths);
    double cheapest = Double.POSITIVE_INFINITY;
    for (List<Integer> one : paths) {
      for (List<Integer> other : paths) {
        if (disjoint(problem, one, other)) {
          cheapest = Math.min(cheapest, cost(instance, one) + cost(instance, other));
        }
      }
    }
    var routes =
        DisjointRoutes.between(problem, network, instance.site(from).id(), instance.site(to).id())
            .routes();
    List<List<Integer>> found =
        routes.stream()
            .map(
                route -> route.sites().stream().map(id -> instance.indexOf(id).getAsInt()).toList())
            .toList();
    assertThat(found).as(instance.name()).hasSize(2).isSubsetOf(paths);
    assertThat(disjoint(problem, found.get(0), found.get(1))).isTrue();
    assertThat(routes.get(0).cost() + routes.get(1).cost()).isCloseTo(cheapest, within(1e-9));
  }

  private static void extend(Network network, List<Integer> path, int to, List<List<Integer>> all) {
    int last = path.get(path.size() - 1);
    if (last == to) {
      all.add(path);
      return;
    }
    for (int next : network.sites()) {
      if (!path.contains(next) && network.links().contains(new Link(last, next))) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(next);
        extend(network, longer, to, all);
      }
    }
  }

  private static boolean disjoint(Problem problem, List<Integer> one, List<Integer> other) {
    return Collections.disjoint(links(one), links(other))
        && (!problem.survivesSiteLoss() || one.stream().filter(other::contains).count() == 2);
  }

  private static List<Link> links(List<Integer> path) {
    return IntStream.range(1, path.size())
        .mapToObj(i -> new Link(path.get(i - 1), path.get(i)))
        .toList();
  }

  private static double cost(Instance instance, List<Integer> path) {
    return links(path).stream().mapToDouble(link -> instance.cost(link.from(), link.to())).sum();
  }
}
