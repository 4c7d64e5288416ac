package org.twinpath.heuristic.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.heuristic.MediumProblems;
import org.twinpath.heuristic.internal.mesh.Blocks;
import org.twinpath.heuristic.internal.mesh.Mesh;
import org.twinpath.heuristic.internal.mesh.MeshStart;
import org.twinpath.heuristic.internal.mesh.MeshWalk;
import org.twinpath.heuristic.internal.ring.NearestNeighbourRing;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.InsertionBounds;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Subspace;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

class WindowTest {

  /** Merges whatever a hot walk leaves inside, since cheap states alone would hide mistakes. */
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
      SearchState ring = NearestNeighbourRing.build(space, neighbours, random);
      SearchState state =
          MeshStart.mend(space, neighbours, ring, sitesFail, random, StopSignal.NEVER);
      WindowChoice choice = new WindowChoice(space, neighbours, random);
      for (int round = 0; round < 20; round++) {
        choice.load(state);
        ClusterSet free = choice.around(random.nextInt(70), random.nextInt(3, 25));
        Window window = new Window(space, state, free, sitesFail);
        Subspace subspace = window.subspace(cluster -> choice.sites(cluster, free.size()));
        subspace.space().tabulate();
        SearchState before = window.view(subspace.space());
        assertTrue(survives(subspace.space(), before, sitesFail));
        SearchState after = wander(subspace.space(), before, sitesFail, random);
        SearchState merged = window.merge(subspace, after).orElseThrow();
        assertEquals(List.of(), NetworkChecker.check(problem, encoding.decode(merged)).faults());
        assertTrue(merged.cost() - state.cost() <= after.cost() - before.cost());
        changes += merged.cost() == state.cost() ? 0 : 1;
        state = merged;
      }
    }
    assertTrue(changes > 100, "Only " + changes + " windows changed");
  }

  private static boolean survives(SearchSpace space, SearchState state, boolean sitesFail) {
    Mesh mesh = new Mesh(space);
    mesh.load(state);
    return new Blocks(mesh, sitesFail).survives();
  }

  private static SearchState wander(
      SearchSpace space, SearchState start, boolean sitesFail, SplittableRandom random) {
    MeshWalk walk = new MeshWalk(space, new InsertionBounds(space), sitesFail, random);
    walk.load(start);
    SearchState last = start;
    for (int step = 0; step < 20; step++) {
      walk.step(walk.cost() + space.costliest());
      SearchState state = walk.state();
      assertEquals(state.cost(), walk.cost());
      last = state.isValid() ? state : last;
    }
    return last;
  }
}
