package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomNeeds;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

/** The checker, which reasons by blocks, against the definition tested failure by failure. */
class NeedsCheckerTest {
  private int valid;
  private int invalid;
  private int withWeakPoints;

  @Test
  void acceptsExactlyTheNetworksOfTheDefinition() {
    Random random = new Random(1);
    RandomNeeds.tinyMixed(Draws.of(600)).forEach(problem -> check(problem, random));
    assertThat(valid).isGreaterThan(Draws.of(3000));
    assertThat(invalid).isGreaterThan(Draws.of(3000));
    assertThat(withWeakPoints).isGreaterThan(Draws.of(300));
  }

  @Test
  void bothExhaustiveSearchesAgreeWhereAllIsProtected() {
    RandomProblems.tinyMixed(200)
        .forEach(
            problem ->
                assertThat(ExhaustiveNeeds.optimum(problem).map(Network::cost))
                    .isEqualTo(ExhaustiveSearch.optimum(problem).map(Network::cost)));
  }

  @Test
  void aRingIsRefusedWithConnectedSitesOrBestEffort() {
    Instance plain = Sketch.instance("a-b b-c c-a");
    assertThatThrownBy(
            () -> new Problem(plain, Survivability.SITE, Topology.RING, Protection.BEST_EFFORT))
        .hasMessageContainingAll("topology=ring", "best-effort");
    assertThatThrownBy(
            () ->
                new Problem(Sketch.withNeeds(plain, "a c", "b"), Survivability.SITE, Topology.RING))
        .hasMessageContainingAll("topology=ring", "\"b\"");
  }

  private void check(Problem problem, Random random) {
    Set<Network> all = new LinkedHashSet<>();
    ExhaustiveNeeds.forEachNetwork(problem, all::add);
    List<Network> networks = new ArrayList<>(all);
    Collections.shuffle(networks, random);
    String name = problem.instance().name();
    for (Network network : networks.subList(0, Math.min(20, networks.size()))) {
      assertThat(NetworkChecker.check(problem, network).faults()).as(name).isEmpty();
      checkWeakPoints(problem, network);
      for (Link dropped : network.links()) {
        Network less =
            Network.of(
                problem.instance(),
                network.links().stream().filter(l -> !l.equals(dropped)).toList());
        boolean accepted = NetworkChecker.check(problem, less).valid();
        assertThat(accepted).as("%s: %s", name, less).isEqualTo(all.contains(less));
        valid += accepted ? 1 : 0;
        invalid += accepted ? 0 : 1;
      }
    }
  }

  private void checkWeakPoints(Problem problem, Network network) {
    List<Integer> sites =
        network.sites().stream()
            .filter(lost -> problem.survivesSiteLoss() && parts(problem, network, lost, null))
            .toList();
    List<Link> links =
        network.links().stream().filter(lost -> parts(problem, network, -1, lost)).toList();
    assertThat(WeakPoints.of(problem, network)).isEqualTo(new WeakPoints(sites, links));
    withWeakPoints += links.isEmpty() ? 0 : 1;
  }

  private static boolean parts(Problem problem, Network network, int lostSite, Link lostLink) {
    UnionFind<Integer> joined = new UnionFind<>(new HashSet<>(network.sites()));
    network.links().stream()
        .filter(link -> !link.equals(lostLink) && link.from() != lostSite && link.to() != lostSite)
        .forEach(link -> joined.union(link.from(), link.to()));
    return network.sites().stream()
            .filter(
                site -> site != lostSite && problem.instance().site(site).need() == Need.PROTECTED)
            .map(joined::find)
            .distinct()
            .count()
        > 1;
  }
}
