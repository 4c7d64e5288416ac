package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;
import org.twinpath.testing.Sketch;

class RoutesWithNeedsTest {
  /** A simple path, and the failures that cut it: sites as integers, and links. */
  private record Path(List<String> ids, Set<Object> failures, double cost) {}

  @Test
  void theRoutesShareOnlyWhatAllPathsShareAndAreTheCheapestSuchPair() {
    for (Problem problem : RandomNeeds.tinyMixed(300).toList()) {
      List<Network> networks = new ArrayList<>();
      ExhaustiveNeeds.forEachNetwork(problem, networks::add);
      networks.removeIf(network -> network.sites().size() < 2);
      for (int at = 0; at < networks.size(); at += 1 + networks.size() / 8) {
        List<Integer> sites = networks.get(at).sites();
        check(problem, networks.get(at), sites.get(0), sites.get(1 + at % (sites.size() - 1)));
      }
    }
  }

  @Test
  void theFirstRouteTakesTheCheaperWayOnEachSideOfABridge() {
    String links = "a-b:5 a-c c-b b-d d-e d-f:3 f-e:3";
    Instance instance = Sketch.withNeeds(Sketch.instance(links), "a b", "e");
    Network all = Sketch.network(instance, links.replaceAll(":\\d", ""));
    DisjointRoutes routes = DisjointRoutes.between(new Problem(instance), all, "a", "e");
    assertThat(routes.routes().get(0).sites()).containsExactly("a", "c", "b", "d", "e");
    assertThat(routes.shared())
        .isEqualTo(new WeakPointIds(List.of("b", "d"), List.of(new LinkIds("b", "d")), List.of()));
    assertThat(routes.single()).isFalse();
  }

  private static void check(Problem problem, Network network, int from, int to) {
    List<Path> paths = new ArrayList<>();
    extend(problem, network, List.of(from), to, paths);
    Set<Object> unavoidable = new HashSet<>(paths.get(0).failures());
    paths.forEach(path -> unavoidable.retainAll(path.failures()));
    Instance instance = problem.instance();
    DisjointRoutes found =
        DisjointRoutes.between(problem, network, instance.site(from).id(), instance.site(to).id());
    double cheapest = Double.POSITIVE_INFINITY;
    List<List<List<String>>> pairs = new ArrayList<>();
    for (Path one : paths) {
      for (Path other : paths) {
        if (one.failures().stream()
            .filter(other.failures()::contains)
            .allMatch(unavoidable::contains)) {
          cheapest = Math.min(cheapest, one.cost() + other.cost());
          pairs.add(List.of(one.ids(), other.ids()));
        }
      }
    }
    List<DisjointRoutes.Route> routes = found.routes();
    assertThat(pairs)
        .as(instance.name())
        .contains(routes.stream().map(DisjointRoutes.Route::sites).toList());
    assertThat(routes.get(0).cost() + routes.get(1).cost()).isCloseTo(cheapest, within(1e-9));
    assertThat(found.single()).isEqualTo(paths.size() == 1);
    assertThat(found.shared().sites().size() + found.shared().links().size())
        .isEqualTo(unavoidable.size());
  }

  private static void extend(
      Problem problem, Network network, List<Integer> path, int to, List<Path> all) {
    int last = path.get(path.size() - 1);
    if (last == to) {
      all.add(path(problem, path));
      return;
    }
    for (int next : network.sites()) {
      if (!path.contains(next) && network.links().contains(new Link(last, next))) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(next);
        extend(problem, network, longer, to, all);
      }
    }
  }

  private static Path path(Problem problem, List<Integer> sites) {
    Set<Object> failures = new HashSet<>();
    double cost = 0;
    for (int at = 1; at < sites.size(); at++) {
      failures.add(new Link(sites.get(at - 1), sites.get(at)));
      cost += problem.cost(sites.get(at - 1), sites.get(at));
    }
    if (problem.survivesSiteLoss()) {
      failures.addAll(sites.subList(1, sites.size() - 1));
    }
    return new Path(
        sites.stream().map(s -> problem.instance().site(s).id()).toList(), failures, cost);
  }
}
