package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * The generalized subtour elimination inequalities of Fischetti, Salazar and Toth (1997): for any
 * set S of sites and clusters i ≠ j, x(δ(S)) ≥ 2 (y(S ∩ V_i) + y(V_j \ S) − 1). If S parts the two
 * chosen sites, two link-disjoint paths cross it.
 *
 * <p>One flow from every cluster to each of two roots. That is exact if a root has a site with y =
 * 1, which is then wholly on one side of any cut.
 */
public final class SiteCutsetSeparator extends CutFamily {
  private static final double VIOLATED = 1e-3;

  /** A root's own side of a cut is found only from the other root. */
  private static final int ROOTS = 2;

  public SiteCutsetSeparator() {
    super("site-cutset", Trait.EVERY_ROUND, Trait.WITNESSED, Trait.SURVIVABILITY_LINK);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Support support = new Support(point);
    boolean[] noneLost = new boolean[support.size()];
    SiteFlows flows = new SiteFlows(support, noneLost);
    int[] walk = new ClusterWalk(support).order();
    Set<BitSet> seen = new HashSet<>();
    List<Cut> cuts = new ArrayList<>();
    for (int part = 0; part < ROOTS; part++) {
      int[] stretch =
          Arrays.copyOfRange(walk, part * walk.length / ROOTS, (part + 1) * walk.length / ROOTS);
      int root = mostDecided(support, stretch);
      for (int i = 0; i < walk.length && !stop.stopped(); i++) {
        if (walk[i] != root) {
          flows
              .bottleneck(walk[i], root, 2, VIOLATED)
              .filter(side -> seen.add(eitherSide(side)))
              .ifPresent(side -> cuts.add(new Bottleneck(support, side, noneLost).cut(2)));
        }
      }
    }
    return cuts;
  }

  /** Looks for cutsets in small windows only, and leaves out the faintly violated. */
  @Override
  public Optional<Separator> quickVariant(int turn) {
    return Optional.of(
        new CutFamily(name()) {
          @Override
          public List<Cut> separate(FractionalPoint point, StopSignal stop) {
            return new WindowCutsets(point).separate(turn, stop);
          }
        });
  }

  private static int mostDecided(Support support, int[] clusters) {
    int best = clusters[0];
    double highest = 0;
    for (int cluster : clusters) {
      for (int vertex : support.verticesOf(cluster)) {
        if (support.value(vertex) > highest + VIOLATED) {
          best = cluster;
          highest = support.value(vertex);
        }
      }
    }
    return best;
  }

  private static BitSet eitherSide(boolean[] side) {
    BitSet key = new BitSet(side.length);
    for (int vertex = 0; vertex < side.length; vertex++) {
      if (side[vertex] != side[0]) {
        key.set(vertex);
      }
    }
    return key;
  }
}
