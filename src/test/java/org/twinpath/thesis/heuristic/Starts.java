package org.twinpath.thesis.heuristic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Metric;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Topology;

/** Problems too large to enumerate, and poor networks to improve. */
final class Starts {
  private static final int TRIES = 20;

  private Starts() {}

  /** Clusters of three nearby sites, scattered over a square. */
  static Instance scattered(int clusters, long seed) {
    Random random = new Random(seed);
    List<Site> sites = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    for (int cluster = 0; cluster < clusters; cluster++) {
      int x = random.nextInt(1000);
      int y = random.nextInt(1000);
      for (int member = 0; member < 3; member++) {
        sites.add(new Site(cluster + "." + member, "c" + cluster));
        points.add(new double[] {x + random.nextInt(80), y + random.nextInt(80)});
      }
    }
    var costs = new DistanceCosts(Metric.EUC_2D, points.toArray(double[][]::new));
    return new Instance(clusters + " scattered, seed " + seed, sites, costs);
  }

  /** A valid network on random sites, if a few tries find one: a ring, or else a whole frame. */
  static Optional<Network> poor(Problem problem) {
    Random random = new Random(1);
    List<int[]> clusters =
        IntStream.range(0, problem.clusterCount()).mapToObj(problem::sitesOf).toList();
    for (int i = 0; i < TRIES && clusters.stream().allMatch(sites -> sites.length > 0); i++) {
      List<Integer> heads = new ArrayList<>();
      clusters.forEach(sites -> heads.add(sites[random.nextInt(sites.length)]));
      Collections.shuffle(heads, random);
      List<Link> links = new ArrayList<>();
      for (int a = 0; a < heads.size(); a++) {
        for (int b = 0; b < a; b++) {
          boolean onRing = a - b == 1 || a - b == heads.size() - 1;
          if ((onRing || problem.topology() == Topology.ANY)
              && Double.isFinite(problem.cost(heads.get(a), heads.get(b)))) {
            links.add(new Link(heads.get(a), heads.get(b)));
          }
        }
      }
      Network network = Network.of(problem.instance(), heads, links);
      if (NetworkChecker.check(problem, network).valid()) {
        return Optional.of(network);
      }
    }
    return Optional.empty();
  }
}
