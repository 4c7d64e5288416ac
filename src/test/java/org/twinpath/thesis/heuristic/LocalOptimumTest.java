package org.twinpath.thesis.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;
import org.twinpath.testing.RandomProblems;

/** Walks each neighbourhood as the thesis defines it, with the checker as the only judge. */
class LocalOptimumTest {
  private static final double ROUNDING = 1e-9;

  @Test
  void noExchangeImprovesTheResultOfClusterHeadExchange() {
    assertLocalOptima(new ClusterHeadExchange(), true, false);
  }

  @Test
  void noSwapImprovesTheResultOfEdgeSwap() {
    assertLocalOptima(new EdgeSwap(), false, true);
  }

  @Test
  void neitherImprovesTheResultOfTheirDescent() {
    assertLocalOptima(new VariableNeighbourhoodDescent(), true, true);
  }

  private static void assertLocalOptima(Heuristic heuristic, boolean exchange, boolean swap) {
    int checked = 0;
    for (Problem problem : RandomProblems.mixed(200).toList()) {
      Optional<Network> start = Starts.poor(problem);
      if (start.isPresent()) {
        Network result =
            CheckedSearch.after(heuristic, problem, start).offers.stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Stream<Network> neighbours =
            Stream.concat(
                exchange ? exchanges(problem, result) : Stream.empty(),
                swap ? swaps(problem, result) : Stream.empty());
        assertThat(neighbours.filter(other -> other.cost() < result.cost() - ROUNDING))
            .as(problem.instance().name())
            .noneMatch(other -> NetworkChecker.check(problem, other).valid());
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  private static Stream<Network> exchanges(Problem problem, Network network) {
    return IntStream.range(0, problem.siteCount())
        .mapToObj(
            site ->
                network.links().stream()
                    .map(l -> new Link(head(problem, l.from(), site), head(problem, l.to(), site)))
                    .toList())
        .map(links -> Network.of(problem.instance(), links));
  }

  private static int head(Problem problem, int present, int newcomer) {
    return problem.clusterOf(present) == problem.clusterOf(newcomer) ? newcomer : present;
  }

  private static Stream<Network> swaps(Problem problem, Network network) {
    List<Link> unused =
        network.sites().stream()
            .flatMap(u -> network.sites().stream().filter(v -> u < v).map(v -> new Link(u, v)))
            .filter(link -> Double.isFinite(cost(problem, link)) && !network.links().contains(link))
            .toList();
    return unused.stream()
        .flatMap(
            p ->
                unused.stream()
                    .filter(q -> p.compareTo(q) < 0)
                    .map(q -> swap(problem, network, p, q)));
  }

  private static Network swap(Problem problem, Network network, Link p, Link q) {
    Problem anyShape =
        problem.topology() == Topology.RING ? new Problem(problem.instance()) : problem;
    List<Link> links = new ArrayList<>(network.links());
    links.add(p);
    links.add(q);
    Comparator<Link> dearestFirst = Comparator.comparingDouble(link -> -cost(problem, link));
    for (Link link : network.links().stream().sorted(dearestFirst).toList()) {
      links.remove(link);
      if (!NetworkChecker.check(anyShape, new Network(network.sites(), links, 0)).valid()) {
        links.add(link);
      }
    }
    return Network.of(problem.instance(), links);
  }

  private static double cost(Problem problem, Link link) {
    return problem.cost(link.from(), link.to());
  }
}
