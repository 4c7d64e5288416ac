package com.example.twinpath;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * x(V_i : V_j) ≤ 1: each cluster has one chosen site, so two clusters share at most one link.
 * Exact, in one pass over the support.
 */
public final class ClusterPairSeparator implements Separator {
  private static final double TOLERANCE = 1e-4;

  private record Pair(int first, int second) {}

  @Override
  public String name() {
    return "cluster-pair";
  }

  /** The argument above holds whichever failure the network has to survive. */
  @Override
  public boolean supports(Problem problem) {
    return true;
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    Map<Pair, Double> sums = new LinkedHashMap<>();
    for (int link = 0; link < point.linkCount(); link++) {
      int i = problem.clusterOf(point.from(link));
      int j = problem.clusterOf(point.to(link));
      sums.merge(new Pair(Math.min(i, j), Math.max(i, j)), point.linkValue(link), Double::sum);
    }
    List<Cut> cuts = new ArrayList<>();
    sums.forEach(
        (pair, sum) -> {
          if (sum > 1 + TOLERANCE) {
            int[] first = problem.sitesOf(pair.first());
            int[] second = problem.sitesOf(pair.second());
            cuts.add(Cut.builder().between(first, second, 1).atMost(1));
          }
        });
    return cuts;
  }
}
