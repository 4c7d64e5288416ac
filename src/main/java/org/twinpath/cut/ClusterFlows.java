package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.twinpath.graph.LightCuts;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Finds the sets of sites that too little of a point's value leaves, on the way from a cluster to a
 * root cluster. The flow starts at each site of the cluster in proportion to its y, and ends at
 * those of the root likewise.
 *
 * <p>A cluster of one site becomes a further sink once it has been tested, as in the algorithm of
 * Hao and Orlin: a light cut that has it on the near side would have shown in its own test. So each
 * flow only runs to the nearest clusters before it.
 */
public final class ClusterFlows {
  /** A cut must be violated by this much, which is well above the LP's tolerance. */
  static final double VIOLATED = 1e-3;

  /** Further nested cuts for one cluster add more to the LP's size than to its bound. */
  private static final int MOST_NESTED = 3;

  private static final int LARGE_SIDE = 100;

  /**
   * Routing the last of a flow takes most of its time, and a cut that is violated by less is not
   * worth a row.
   */
  private static final double MARGIN = 0.02;

  /** Receives the sites on a cluster's side of a light cut. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int cluster, int[] side);
  }

  private final FractionalPoint point;
  private final Problem problem;
  private final double demand;
  private final LightCuts graph;
  private final Followers followers;
  private IntToDoubleFunction supply;

  /** Flows of {@code demand} on a graph without links yet. */
  public ClusterFlows(FractionalPoint point, double demand) {
    this.point = point;
    this.demand = demand;
    supply = point::siteValue;
    followers = new Followers(point);
    problem = point.problem();
    graph = new LightCuts(problem.siteCount() + problem.clusterCount() + 1);
  }

  /** Lets each flow start in proportion to these values of its sites, in place of their y. */
  public ClusterFlows supplying(IntToDoubleFunction values) {
    supply = values;
    return this;
  }

  /**
   * Finds each cut with a large side for one cluster only, and may then miss others in that side.
   */
  public void coveringLargeSides() {
    graph.coverSidesAbove(LARGE_SIDE);
  }

  /** Lets the flows also end at these clusters, whose own cuts are found in another way. */
  public void endingAt(List<Integer> clusters) {
    clusters.forEach(this::absorb);
  }

  private void absorb(int cluster) {
    int[] members = problem.sitesOf(cluster);
    graph.setSink(members[0], members.length == 1);
  }

  public void addLink(int u, int v, double forward, double backward) {
    if (forward > 0 || backward > 0) {
      graph.add(u, v, forward, backward);
    }
  }

  /** The clusters in an order that changes with the point, so that the cuts vary between rounds. */
  public static List<Integer> shuffled(List<Integer> clusters, FractionalPoint point) {
    long seed = 0;
    for (int link = 0; link < point.linkCount(); link++) {
      seed = 31 * seed + Math.round(1000 * point.linkValue(link));
    }
    List<Integer> order = new ArrayList<>(clusters);
    Collections.shuffle(order, new Random(seed));
    return order;
  }

  /** Tests each cluster but the root, in order. */
  public void test(int root, List<Integer> clusters, StopSignal stop, Visitor visitor) {
    test(
        problem.sitesOf(root),
        clusters.stream().filter(cluster -> cluster != root).toList(),
        stop,
        visitor);
  }

  /** Tests each cluster in order, against the sites of a root or of all sources. */
  public void test(int[] rootSites, List<Integer> clusters, StopSignal stop, Visitor visitor) {
    int sites = problem.siteCount();
    int sink = sites + problem.clusterCount();
    graph.setSink(sink, true);

    List<Integer> intoSink = new ArrayList<>();
    for (int site : rootSites) {
      intoSink.add(graph.add(site, sink, demand * point.siteValue(site), 0));
    }
    for (int cluster : clusters) {
      if (!stop.stopped()) {
        int[] members = problem.sitesOf(cluster);
        int source = sites + cluster;
        int[] arcs =
            Arrays.stream(members)
                .map(u -> graph.add(source, u, demand * supply.applyAsDouble(u), 0))
                .toArray();
        for (int[] side : graph.find(source, demand - MARGIN, MOST_NESTED, sites)) {
          visitor.visit(
              cluster,
              followers.around(
                  Arrays.stream(side).filter(vertex -> vertex < sites).toArray(), cluster));
        }
        Arrays.stream(arcs).forEach(arc -> graph.setCapacity(arc, 0));
        absorb(cluster);
      }
    }
    intoSink.forEach(arc -> graph.setCapacity(arc, 0));
    clusters.forEach(cluster -> graph.setSink(problem.sitesOf(cluster)[0], false));
  }

  /** The sites of a set that belong to a cluster. */
  public static int[] within(Problem problem, int[] sites, int cluster) {
    return Arrays.stream(sites).filter(site -> problem.clusterOf(site) == cluster).toArray();
  }
}
