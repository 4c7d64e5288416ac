package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.X;

/** Site cutsets. */
public final class SiteCutsetSeparator implements Separator {
  private static final double VIOLATED = 1e-3;

  @Override
  public String name() {
    return "site-cutset";
  }

  @Override
  public boolean supports(Problem problem) {
    return true;
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Support support = new Support(point);
    int k = point.problem().clusterCount();
    SiteFlows flows = new SiteFlows(support, new boolean[support.size()]);
    int best = 0;
    for (int vertex = 0; vertex < support.size(); vertex++) {
      best = support.value(vertex) > support.value(best) + 1e-6 ? vertex : best;
    }
    int root = support.cluster(best);
    Set<BitSet> seen = new HashSet<>();
    List<Cut> cuts = new ArrayList<>();
    java.util.SplittableRandom random =
        new java.util.SplittableRandom(point.linkCount() * 31L + support.size());
    int mode = X.i("pairs", 0);
    for (int pass = 0;
        pass < 2 && (pass == 0 || (mode > 0 && (mode > 1 || cuts.isEmpty())));
        pass++) {
      for (int cluster = 0; cluster < k && !stop.stopped(); cluster++) {
        int other = (mode > 0 && pass == 0) ? random.nextInt(k) : root;
        if (cluster != other) {
          List<boolean[]> sides = flows.bottlenecks(cluster, other, 2, VIOLATED);
          for (boolean[] side : sides.subList(0, Math.min(sides.size(), X.i("sides", 1)))) {
            BitSet key = new BitSet();
            for (int vertex = 0; vertex < side.length; vertex++) {
              key.set(vertex, side[vertex] != side[0]);
            }
            if (seen.add(key)) {
              cuts.add(cut(support, side));
            }
          }
        }
      }
    }
    return cuts;
  }

  static Cut cut(Support support, boolean[] side) {
    Problem problem = support.point().problem();
    int k = problem.clusterCount();
    double[] inside = new double[k];
    for (int vertex = 0; vertex < side.length; vertex++) {
      inside[support.cluster(vertex)] += side[vertex] ? support.value(vertex) : 0;
    }
    int i = 0;
    int j = 0;
    for (int cluster = 0; cluster < k; cluster++) {
      i = inside[cluster] > inside[i] + 1e-9 ? cluster : i;
      j = inside[cluster] < inside[j] - 1e-9 ? cluster : j;
    }
    boolean[] in = new boolean[problem.siteCount()];
    int count = 0;
    for (int site = 0; site < in.length; site++) {
      if (support.vertex(site) >= 0) {
        int cluster = problem.clusterOf(site);
        boolean free = !support.isUsed(site);
        in[site] =
            free && cluster == i && (inside[i] > 1 - 1e-6 || X.on("forcei", true))
                ? true
                : free && cluster == j && (inside[j] < 1e-6 || X.on("forcei", true))
                    ? false
                    : side[support.vertex(site)];
        count += in[site] ? 1 : -1;
      }
    }
    boolean smaller = count <= 0;
    int[] sites =
        IntStream.range(0, in.length)
            .filter(site -> support.vertex(site) >= 0 && in[site] == smaller)
            .toArray();
    return Cut.builder()
        .leaving(sites, 1)
        .sites(Arrays.stream(problem.sitesOf(i)).filter(site -> !in[site]).toArray(), 2)
        .sites(Arrays.stream(problem.sitesOf(j)).filter(site -> in[site]).toArray(), 2)
        .atLeast(2);
  }
}
