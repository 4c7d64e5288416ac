package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * Node cutsets on sites. Take some sites W of one cluster, part the rest into S and T, and let t =
 * y(S ∩ V_i) + y(T ∩ V_j) − 1. Of the two site-disjoint paths between the chosen sites of V_i and
 * V_j at most one passes through W, and none if no site of W is chosen. So
 *
 * <pre>x(S : T) ≥ t      and      x(S : T) ≥ 2 t − y(W)</pre>
 *
 * <p>Where the site cutsets hold, these are violated by at most half of W's degree above 2 y. So
 * only such sites are tried for W, with flows between their neighbours.
 */
public final class SiteNodeCutsetSeparator extends CutFamily {
  private static final double VIOLATED = 1e-3;

  /** Less excess degree cannot give a cut that is worth its row. */
  private static final double BUSY = 0.05;

  /** Any cut parts the first neighbour from some other; a second copes with a split cluster. */
  private static final int ROOTS = 2;

  public SiteNodeCutsetSeparator() {
    super("site-node-cutset", Trait.WITNESSED);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Support support = new Support(point);
    List<Cut> cuts = new ArrayList<>();
    for (int hub = 0; hub < point.problem().clusterCount() && !stop.stopped(); hub++) {
      int[] busy =
          Arrays.stream(support.verticesOf(hub))
              .filter(v -> point.degree(support.site(v)) > 2 * support.value(v) + BUSY)
              .toArray();
      if (busy.length > 0) {
        cuts.addAll(withoutSites(support, busy));
      }
      for (int i = 0; busy.length > 1 && i < busy.length; i++) {
        cuts.addAll(withoutSites(support, busy[i]));
      }
    }
    return cuts;
  }

  private static List<Cut> withoutSites(Support support, int... vertices) {
    boolean[] lost = new boolean[support.size()];
    Arrays.stream(vertices).forEach(vertex -> lost[vertex] = true);
    double chosen = Arrays.stream(vertices).mapToDouble(support::value).sum();
    // With y(W) = 1 the first inequality is the stronger.
    int lostWeight = chosen > 1 - VIOLATED ? 0 : 1;
    int demand = 1 + lostWeight;
    SiteFlows flows = new SiteFlows(support, lost);
    int[] around = Arrays.stream(vertices).flatMap(support::neighbours).distinct().toArray();
    List<Cut> cuts = new ArrayList<>();
    for (int root = 0; root < ROOTS; root++) {
      for (int other = root + 1; other < around.length; other++) {
        flows
            .bottleneck(around[other], around[root], demand, lostWeight * chosen + VIOLATED)
            .ifPresent(side -> cuts.add(new Bottleneck(support, side, lost).cut(demand)));
      }
    }
    return cuts;
  }
}
