package org.twinpath.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.RandomProblems.Kind;

class ExhaustiveSearchTest {
  /** OEIS A013922 (biconnected), A095983 (edge-biconnected) and 4!/2 rings, on five vertices. */
  @Test
  void countsTheKnownNumbersOfLabelledGraphs() {
    List<Site> sites = IntStream.range(0, 5).mapToObj(i -> new Site("s" + i, "c" + i)).toList();
    Instance complete = new Instance("K5", sites, MatrixCosts.of(5, (u, v) -> 1));
    assertThat(all(new Problem(complete))).hasSize(238);
    assertThat(all(new Problem(complete, Survivability.LINK, Topology.ANY))).hasSize(253);
    assertThat(all(new Problem(complete, Survivability.LINK, Topology.RING))).hasSize(12);
  }

  @Test
  void searchAndCheckerAcceptExactlyWhatJgraphtAccepts() {
    RandomProblems.tinyMixed(200)
        .filter(problem -> problem.clusterCount() < 5 || problem.siteCount() == 5)
        .forEach(
            problem -> {
              List<Network> valid = new ArrayList<>();
              judgeAll(problem, List.of(), valid);
              List<Network> found = all(problem);
              assertThat(found).as(problem.instance().name()).hasSameSizeAs(valid);
              assertThat(Set.copyOf(found)).isEqualTo(Set.copyOf(valid));
            });
  }

  @Test
  void pruningKeepsTheOptimum() {
    RandomProblems.tinyMixed(400)
        .forEach(
            problem -> {
              double cheapest = all(problem).stream().mapToDouble(Network::cost).min().orElse(-1);
              assertThat(ExhaustiveSearch.optimum(problem).map(Network::cost).orElse(-1.0))
                  .as(problem.instance().name())
                  .isCloseTo(cheapest, within(1e-9));
            });
  }

  @Test
  void theKindsDeliverWhatTheyPromise() {
    assertThat(optima(Kind.HUBS))
        .filteredOn(optimum -> optimum.get().links().size() > optimum.get().sites().size())
        .hasSizeGreaterThan(30);
    assertThat(optima(Kind.VERY_SPARSE).stream().filter(Optional::isEmpty).count())
        .isBetween(10L, 35L);
    assertThat(RandomProblems.mixed(300).map(ExhaustiveSearch::optimum).flatMap(Optional::stream))
        .hasSizeBetween(170, 280);
  }

  private static List<Optional<Network>> optima(Kind kind) {
    return IntStream.range(0, 40)
        .mapToObj(seed -> ExhaustiveSearch.optimum(RandomProblems.of(kind, seed)))
        .toList();
  }

  private static List<Network> all(Problem problem) {
    List<Network> networks = new ArrayList<>();
    ExhaustiveSearch.forEachNetwork(problem, networks::add);
    return networks;
  }

  /** Every choice of sites with every set of pairs, whether they are links or not. */
  private static void judgeAll(Problem problem, List<Integer> sites, List<Network> valid) {
    if (sites.size() < problem.clusterCount()) {
      for (int site : problem.instance().sitesOf(sites.size())) {
        List<Integer> longer = new ArrayList<>(sites);
        longer.add(site);
        judgeAll(problem, longer, valid);
      }
      return;
    }
    List<Link> pairs =
        sites.stream()
            .flatMap(u -> sites.stream().filter(v -> u < v).map(v -> new Link(u, v)))
            .toList();
    for (int subset = 0; subset < 1 << pairs.size(); subset++) {
      List<Link> links = new ArrayList<>();
      for (int rest = subset; rest != 0; rest &= rest - 1) {
        links.add(pairs.get(Integer.numberOfTrailingZeros(rest)));
      }
      Network network = Network.of(problem.instance(), sites, links);
      if (judge(problem, network)) {
        valid.add(network);
      }
    }
  }

  private static boolean judge(Problem problem, Network network) {
    Graph<Integer, Link> graph = new SimpleGraph<>(Link.class);
    network.sites().forEach(graph::addVertex);
    network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
    var inspector = new BiconnectivityInspector<>(graph);
    var wanted = problem.instance().requirements();
    boolean valid =
        Double.isFinite(network.cost())
            && inspector.isConnected()
            && inspector.getBridges().isEmpty()
            && (problem.survivability() == Survivability.LINK || inspector.getCutpoints().isEmpty())
            && (problem.topology() == Topology.ANY
                || network.links().size() == network.sites().size())
            && network.sites().containsAll(wanted.requiredSites())
            && network.links().containsAll(wanted.requiredLinks())
            && network.sites().stream().noneMatch(wanted.forbiddenSites()::contains)
            && network.links().stream().noneMatch(wanted.forbiddenLinks()::contains);
    NetworkChecker.Verdict verdict = NetworkChecker.check(problem, network);
    assertThat(verdict.valid()).as(() -> problem.instance().name() + network).isEqualTo(valid);
    assertThat(Set.copyOf(verdict.criticalSites())).isEqualTo(inspector.getCutpoints());
    assertThat(Set.copyOf(verdict.criticalLinks())).isEqualTo(inspector.getBridges());
    return valid;
  }
}
