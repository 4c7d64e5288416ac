package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.X;

/** Node cutsets on sites. */
public final class SiteNodeCutsetSeparator implements Separator {
  private static final double VIOLATED = 1e-3;

  @Override
  public String name() {
    return "site-node-cutset";
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Support support = new Support(point);
    List<Cut> cuts = new ArrayList<>();
    for (int hub = 0; hub < point.problem().clusterCount() && !stop.stopped(); hub++) {
      int[] busy =
          Arrays.stream(support.verticesOf(hub))
              .filter(v -> point.degree(support.site(v)) > 2 * support.value(v) + 0.02)
              .toArray();
      if (busy.length > 0) {
        separate(support, hub, busy, cuts);
      }
      for (int i = 0; busy.length > 1 && i < busy.length; i++) {
        separate(support, hub, new int[] {busy[i]}, cuts);
      }
    }
    return cuts;
  }

  private static void separate(Support support, int hub, int[] lost, List<Cut> cuts) {
    FractionalPoint point = support.point();
    Problem problem = point.problem();
    boolean[] removed = new boolean[support.size()];
    double weight = 0;
    for (int vertex : lost) {
      removed[vertex] = true;
      weight += support.value(vertex);
    }
    boolean whole = weight > 1 - 1e-6;
    SiteFlows flows = new SiteFlows(support, removed);
    int[] neighbours =
        Arrays.stream(lost)
            .map(support::site)
            .flatMap(
                site ->
                    IntStream.range(0, point.linkCountAt(site))
                        .map(i -> problem.clusterOf(point.other(point.linkAt(site, i), site))))
            .distinct()
            .toArray();
    Set<Cut> found = new HashSet<>();
    for (int a = 0; a < neighbours.length && a < X.i("roots", 2); a++) {
      for (int b = a + 1; b < neighbours.length; b++) {
        for (boolean[] side :
            flows.bottlenecks(
                neighbours[b], neighbours[a], whole ? 1 : 2, (whole ? 0 : weight) + VIOLATED)) {
          Cut cut = cut(support, side, removed, hub, whole);
          if (found.add(cut)) {
            cuts.add(cut);
          }
        }
      }
    }
  }

  private static Cut cut(
      Support support, boolean[] side, boolean[] removed, int hub, boolean whole) {
    Problem problem = support.point().problem();
    int k = problem.clusterCount();
    double[] inside = new double[k];
    for (int vertex = 0; vertex < side.length; vertex++) {
      inside[support.cluster(vertex)] += side[vertex] ? support.value(vertex) : 0;
    }
    int i = hub == 0 ? 1 : 0;
    int j = i;
    for (int cluster = 0; cluster < k; cluster++) {
      i = cluster != hub && inside[cluster] > inside[i] + 1e-9 ? cluster : i;
      j = cluster != hub && inside[cluster] < inside[j] - 1e-9 ? cluster : j;
    }
    int[] where = new int[problem.siteCount()];
    int count = 0;
    for (int site = 0; site < where.length; site++) {
      if (support.vertex(site) >= 0) {
        int cluster = problem.clusterOf(site);
        boolean free = !support.isUsed(site);
        boolean in =
            free && cluster == i ? true : free && cluster == j ? false : side[support.vertex(site)];
        where[site] = removed[support.vertex(site)] ? 2 : in ? 1 : -1;
        count += where[site] == 2 ? 0 : where[site];
      }
    }
    int smaller = count <= 0 ? 1 : -1;
    int[] sites = IntStream.range(0, where.length).filter(site -> where[site] == smaller).toArray();
    int[] lost = IntStream.range(0, where.length).filter(site -> where[site] == 2).toArray();
    double weight = whole ? 1 : 2;
    return Cut.builder()
        .leaving(sites, 1)
        .between(sites, lost, -1)
        .sites(Arrays.stream(problem.sitesOf(i)).filter(site -> where[site] != 1).toArray(), weight)
        .sites(
            Arrays.stream(problem.sitesOf(j)).filter(site -> where[site] != -1).toArray(), weight)
        .sites(lost, whole ? 0 : 1)
        .atLeast(weight);
  }
}
