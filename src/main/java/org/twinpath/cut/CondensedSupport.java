package org.twinpath.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.Partition;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;

/** A point's support with each cluster drawn into one vertex: x(V_i : V_j) joins i and j. */
public final class CondensedSupport {
  /** A smaller violation is within reach of the LP solver's tolerances. */
  public static final double MIN_VIOLATION = 1e-4;

  /** The creep capacity of a link that is at zero, as in section 4.1.2 of the thesis. */
  private static final double CREEP = 1e-5;

  /** Creep flow makes the graph complete, which is too slow above the thesis's own sizes. */
  private static final int MAX_CREEP_CLUSTERS = 200;

  private final FractionalPoint point;
  private final Problem problem;
  private final CapacityGraph graph;
  private final BitSet certain = new BitSet();
  private @Nullable CapacityGraph creep;

  public CondensedSupport(FractionalPoint point) {
    this.point = point;
    problem = point.problem();
    CapacityGraph.Builder pairs = CapacityGraph.undirected(problem.clusterCount());
    for (int link = 0; link < point.linkCount(); link++) {
      pairs.add(
          problem.clusterOf(point.from(link)),
          problem.clusterOf(point.to(link)),
          point.linkValue(link));
    }
    graph = pairs.build();
    problem.protectedGroups().stream().limit(1).flatMap(List::stream).forEach(certain::set);
  }

  public CapacityGraph graph() {
    return graph;
  }

  /** By cluster, its degree beyond two for each chosen site. */
  double[] surpluses() {
    double[] surpluses = graph.degrees();
    for (int cluster = 0; cluster < surpluses.length; cluster++) {
      surpluses[cluster] -=
          2
              * (certain.get(cluster)
                  ? 1
                  : Arrays.stream(problem.sitesOf(cluster)).mapToDouble(point::siteValue).sum());
    }
    return surpluses;
  }

  /** Whether a cluster is one of those that two paths join in every network. */
  boolean isProtected(int cluster) {
    return certain.get(cluster);
  }

  public Problem problem() {
    return problem;
  }

  /** The creep capacities between groups of clusters. */
  public CapacityGraph creep(Partition groups) {
    if (creep == null) {
      creep = creepBetweenClusters();
    }
    return creep.contract(groups);
  }

  private CapacityGraph creepBetweenClusters() {
    int size = problem.clusterCount();
    CapacityGraph.Builder pairs = CapacityGraph.undirected(size);
    if (size > MAX_CREEP_CLUSTERS) {
      return pairs.build();
    }
    long[][] idle = linkCounts();
    for (int link = 0; link < point.linkCount(); link++) {
      int i = problem.clusterOf(point.from(link));
      int j = problem.clusterOf(point.to(link));
      idle[Math.min(i, j)][Math.max(i, j)]--;
    }
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (idle[i][j] > 0) {
          pairs.add(i, j, CREEP * (double) idle[i][j]);
        }
      }
    }
    return pairs.build();
  }

  /** Distances link every pair, so they need no counting; a few forbidden links do not matter. */
  private long[][] linkCounts() {
    int size = problem.clusterCount();
    long[][] counts = new long[size][size];
    for (int cluster = 0; cluster < size; cluster++) {
      long[] row = counts[cluster];
      int[] sites = problem.sitesOf(cluster);
      if (problem.instance().costs() instanceof DistanceCosts) {
        Arrays.setAll(row, other -> (long) sites.length * problem.sitesOf(other).length);
      } else {
        for (int site : sites) {
          problem.forEachLink(site, (other, cost) -> row[problem.clusterOf(other)]++);
        }
      }
    }
    return counts;
  }
}
