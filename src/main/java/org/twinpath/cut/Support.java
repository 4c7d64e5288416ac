package org.twinpath.cut;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;

/**
 * The sites that a point uses, numbered from 0 as vertices. Every other site follows the nearest
 * used one of its cluster across a cut, or the next LP would slip past the cut through a neighbour.
 */
public final class Support {
  private final FractionalPoint point;
  private final int[] sites;
  private final int[] vertexOf;
  private final int[][] verticesOf;

  public Support(FractionalPoint point) {
    this.point = point;
    Problem problem = point.problem();
    sites = IntStream.range(0, problem.siteCount()).filter(this::isUsed).toArray();
    vertexOf = new int[problem.siteCount()];
    Arrays.fill(vertexOf, -1);
    for (int vertex = 0; vertex < sites.length; vertex++) {
      vertexOf[sites[vertex]] = vertex;
    }
    verticesOf = new int[problem.clusterCount()][];
    for (int cluster = 0; cluster < verticesOf.length; cluster++) {
      int[] members = problem.sitesOf(cluster);
      verticesOf[cluster] = Arrays.stream(members).filter(this::isUsed).map(this::vertex).toArray();
      for (int site : members) {
        if (!isUsed(site)) {
          vertexOf[site] =
              nearest(
                  site,
                  org.twinpath.solver.X.on("global", false)
                      ? IntStream.range(0, sites.length).toArray()
                      : verticesOf[cluster]);
        }
      }
    }
  }

  FractionalPoint point() {
    return point;
  }

  boolean isUsed(int site) {
    return point.siteValue(site) > 0 || point.linkCountAt(site) > 0;
  }

  int size() {
    return sites.length;
  }

  int site(int vertex) {
    return sites[vertex];
  }

  /** The vertex that a site is or follows; -1 if it is not usable. */
  public int vertex(int site) {
    return vertexOf[site];
  }

  int cluster(int vertex) {
    return point.problem().clusterOf(sites[vertex]);
  }

  public double value(int vertex) {
    return point.siteValue(sites[vertex]);
  }

  /** Not to be changed. */
  public int[] verticesOf(int cluster) {
    return verticesOf[cluster];
  }

  /** Where costs inside a cluster are unknown, the most used vertex counts as the nearest. */
  private int nearest(int site, int[] vertices) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex : vertices) {
      double cost =
          vertices.length == 1 ? 0 : point.problem().instance().costs().cost(site, sites[vertex]);
      if (cost == Double.POSITIVE_INFINITY && org.twinpath.solver.X.on("profile", true)) {
        cost = unlikeness(site, sites[vertex], vertices);
      }
      if (best < 0 || cost < least || (cost == least && value(vertex) > value(best))) {
        best = vertex;
        least = cost;
      }
    }
    return best;
  }

  /**
   * How much more the links of a used site would cost, per unit, from another site of its cluster.
   */
  private double unlikeness(int site, int used, int[] vertices) {
    double sum = 0;
    for (int i = 0; i < point.linkCountAt(used); i++) {
      int link = point.linkAt(used, i);
      int far = point.other(link, used);
      sum +=
          point.linkValue(link)
              * (point.problem().cost(site, far) - point.problem().cost(used, far));
    }
    return sum / point.degree(used);
  }
}
