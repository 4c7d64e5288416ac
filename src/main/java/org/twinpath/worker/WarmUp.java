package org.twinpath.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Metric;
import org.twinpath.model.Site;

/** Small solves for a new process, so that its first job finds classes loaded and compiled. */
final class WarmUp {
  private static final int[] SITE_COUNTS = {18, 36, 54};
  private static final int SITES_PER_CLUSTER = 3;
  private static final double SIDE = 1000;

  private WarmUp() {}

  static List<SolveTask> tasks() {
    SplittableRandom random = new SplittableRandom(0);
    List<SolveTask> tasks = new ArrayList<>();
    for (int siteCount : SITE_COUNTS) {
      List<Site> sites = new ArrayList<>();
      double[][] points = new double[siteCount][];
      for (int site = 0; site < siteCount; site++) {
        sites.add(new Site("s" + site, "c" + site / SITES_PER_CLUSTER));
        points[site] = random.doubles(2, 0, SIDE).toArray();
      }
      Instance instance = new Instance("warm-up", sites, new DistanceCosts(Metric.EUC_2D, points));
      tasks.add(new SolveTask(InstanceCodec.encode(instance), Map.of("timeLimit", "0.5"), null));
    }
    return tasks;
  }
}
