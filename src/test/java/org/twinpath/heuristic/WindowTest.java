package org.twinpath.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

class WindowTest {

  /** Merges whatever a hot walk leaves inside, since cheap layouts alone would hide mistakes. */
  @ParameterizedTest
  @EnumSource(Survivability.class)
  void anyValidInsideGivesAValidWholeAtNoMoreThanThePredictedCost(Survivability survivability) {
    int changes = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = new Problem(MediumProblems.ears(70, seed), survivability, Topology.ANY);
      boolean sitesFail = problem.survivesSiteLoss();
      Encoding encoding = Encoding.of(problem, StopSignal.NEVER).orElseThrow();
      SearchSpace space = encoding.space();
      Neighbours neighbours = encoding.neighbours(StopSignal.NEVER);
      SplittableRandom random = new SplittableRandom(seed);
      Layout ring = NearestNeighbourRing.build(space, neighbours, random);
      Layout layout = MeshStart.mend(space, neighbours, ring, sitesFail, random, StopSignal.NEVER);
      WindowChoice choice = new WindowChoice(space, neighbours, random);
      for (int round = 0; round < 20; round++) {
        choice.load(layout);
        ClusterSet free = choice.around(random.nextInt(70), random.nextInt(3, 25));
        Window window = new Window(space, layout, free, sitesFail);
        Subspace subspace = window.subspace(cluster -> choice.sites(cluster, free.size()));
        Layout before = window.view(subspace.space());
        assertTrue(survives(subspace.space(), before, sitesFail));
        Layout after = wander(subspace.space(), before, sitesFail, random);
        Layout merged = window.merge(subspace, after).orElseThrow();
        assertEquals(List.of(), NetworkChecker.check(problem, encoding.decode(merged)).faults());
        assertTrue(merged.cost() - layout.cost() <= after.cost() - before.cost());
        changes += merged.cost() == layout.cost() ? 0 : 1;
        layout = merged;
      }
    }
    assertTrue(changes > 100, "Only " + changes + " windows changed");
  }

  private static boolean survives(SearchSpace space, Layout layout, boolean sitesFail) {
    Mesh mesh = new Mesh(space);
    mesh.load(layout);
    return new Blocks(mesh, sitesFail).survives();
  }

  private static Layout wander(
      SearchSpace space, Layout start, boolean sitesFail, SplittableRandom random) {
    MeshWalk walk = new MeshWalk(space, new Reach(space), sitesFail, random);
    walk.load(start);
    Layout last = start;
    for (int step = 0; step < 20; step++) {
      walk.step(walk.cost() + space.dearest());
      Layout layout = walk.layout();
      assertEquals(layout.cost(), walk.cost());
      last = layout.isValid() ? layout : last;
    }
    return last;
  }
}
