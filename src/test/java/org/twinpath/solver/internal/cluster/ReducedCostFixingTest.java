package org.twinpath.solver.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

/** Fixing on made-up penalties, against the total penalty of every network. */
class ReducedCostFixingTest {
  private int removedByWaysOnward;

  @Test
  void everyNetworkWithinTheGapStaysWhole() {
    Random random = new Random(1);
    RandomProblems.tinyMixed(300).forEach(problem -> check(problem, random));
    assertThat(removedByWaysOnward).isGreaterThan(100);
  }

  @Test
  void aSiteGoesWhenItsTwoWaysOnwardExceedTheGap() {
    Problem problem = new Problem(Sketch.instance("a-b b-c c-a d-a d-b"));
    for (double gap : new double[] {6.9, 7}) {
      Candidates candidates = new Candidates(problem);
      ReducedCostFixing fixing = new ReducedCostFixing(problem, candidates, new double[4], gap);
      fixing.offer(0, 1, 0);
      fixing.offer(1, 2, 0);
      fixing.offer(0, 2, 0);
      fixing.offer(0, 3, 3);
      fixing.offer(1, 3, 4);
      assertThat(fixing.apply().size()).isEqualTo(gap < 7 ? 3 : 5);
      assertThat(candidates.has(3)).isEqualTo(gap >= 7);
    }
  }

  private void check(Problem problem, Random random) {
    double[] sites = random.ints(problem.siteCount(), 0, 4).asDoubleStream().toArray();
    Map<Link, Double> links = new TreeMap<>();
    Candidates candidates = new Candidates(problem);
    for (int site = 0; site < sites.length; site++) {
      int u = site;
      candidates.forEachLinkUp(
          u, (v, cost) -> links.put(new Link(u, v), (double) random.nextInt(10)));
    }
    ToDoubleFunction<Network> penalty =
        network ->
            network.sites().stream().mapToDouble(site -> sites[site]).sum()
                + network.links().stream().mapToDouble(links::get).sum();
    List<Network> networks = new ArrayList<>();
    ExhaustiveSearch.forEachNetwork(problem, networks::add);
    double gap = networks.stream().mapToDouble(penalty).min().orElse(0) + random.nextInt(4);

    ReducedCostFixing fixing = new ReducedCostFixing(problem, candidates, sites, gap);
    links.forEach((link, value) -> fixing.offer(link.from(), link.to(), value));
    int byOwnPenalty = fixing.size();
    int left = fixing.apply().size();

    removedByWaysOnward += networks.isEmpty() ? 0 : byOwnPenalty - left;
    for (Network network : networks) {
      if (penalty.applyAsDouble(network) <= gap) {
        assertThat(network.links())
            .as(problem.instance().name())
            .allMatch(link -> candidates.has(link.from(), link.to()));
      }
    }
  }
}
