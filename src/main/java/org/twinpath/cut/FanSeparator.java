package org.twinpath.cut;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Fan inequalities (Fischetti, Salazar and Toth, 1997): x(u : V_j) ≤ y_u. A chosen site has at most
 * one link into a cluster, since that has at most one chosen site, and an unchosen site has none.
 * Exact, in time linear in the support.
 */
public final class FanSeparator extends CutFamily {
  private static final double VIOLATED = 1e-4;

  public FanSeparator() {
    super(
        "fan",
        Trait.EVERY_ROUND,
        Trait.HOLDS_FOR_CORE,
        Trait.WITNESSED,
        Trait.SURVIVABILITY_LINK,
        Trait.NEEDS);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    List<Cut> cuts = new ArrayList<>();
    double[] into = new double[problem.clusterCount()];
    for (int site = 0; site < problem.siteCount(); site++) {
      for (int i = 0; i < point.linkCountAt(site); i++) {
        int link = point.linkAt(site, i);
        into[problem.clusterOf(point.other(link, site))] += point.linkValue(link);
      }
      for (int i = 0; i < point.linkCountAt(site); i++) {
        int cluster = problem.clusterOf(point.other(point.linkAt(site, i), site));
        if (into[cluster] > point.siteValue(site) + VIOLATED) {
          cuts.add(new Witness.Fan(site, cluster).cut(problem));
        }
        into[cluster] = 0;
      }
    }
    return cuts;
  }
}
