package org.twinpath.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Fan inequalities (Fischetti, Salazar and Toth, 1997): x(u : V_j) ≤ y_u. A chosen site has at most
 * one link into a cluster, since that has at most one chosen site, and an unchosen site has none.
 * Exact, in time linear in the support.
 */
public final class FanSeparator implements CutFamily {
  private static final double VIOLATED = 1e-4;

  @Override
  public String name() {
    return "fan";
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.EVERY_ROUND, Trait.WITNESSED);
  }

  @Override
  public Set<Feature> knownFeatures() {
    return Feature.NEEDS;
  }

  @Override
  public boolean supports(Problem problem) {
    return true;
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
