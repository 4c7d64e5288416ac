package org.twinpath.cut;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinpath.graph.Transshipment;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;

/**
 * The sites that a point uses, numbered from 0 as vertices. Every other site follows the most
 * similar used one of its cluster across a cut, or the next LP would slip past the cut through it.
 */
final class Support {
  private final FractionalPoint point;
  private final Problem problem;
  private final int[] sites;
  private final int[] vertexOf;
  private final int[][] verticesOf;

  Support(FractionalPoint point) {
    this.point = point;
    problem = point.problem();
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
          vertexOf[site] = mostSimilar(site, verticesOf[cluster]);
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
  int vertex(int site) {
    return vertexOf[site];
  }

  int cluster(int vertex) {
    return problem.clusterOf(sites[vertex]);
  }

  double value(int vertex) {
    return point.siteValue(sites[vertex]);
  }

  /** Not to be changed. */
  int[] verticesOf(int cluster) {
    return verticesOf[cluster];
  }

  /** The clusters at the far ends of a vertex's links. */
  IntStream neighbours(int vertex) {
    int site = sites[vertex];
    return IntStream.range(0, point.linkCountAt(site))
        .map(i -> problem.clusterOf(point.other(point.linkAt(site, i), site)));
  }

  /** The sum of y over some vertices, or next to nothing if that is 0. */
  double value(int[] vertices) {
    double sum = 0;
    for (int vertex : vertices) {
      sum += value(vertex);
    }
    return Math.max(sum, FractionalPoint.ZERO);
  }

  /** Spreads a supply over a cluster's vertices in proportion to y. */
  void supply(Transshipment flows, IntUnaryOperator vertexInFlows, int cluster, double amount) {
    double total = value(verticesOf[cluster]);
    for (int vertex : verticesOf[cluster]) {
      flows.addSupply(vertexInFlows.applyAsInt(vertex), amount * value(vertex) / total);
    }
  }

  /** By vertex, its site and those that follow it. */
  int[][] followers() {
    int[] counts = new int[size()];
    for (int vertex : vertexOf) {
      if (vertex >= 0) {
        counts[vertex]++;
      }
    }
    int[][] followers = new int[size()][];
    Arrays.setAll(followers, vertex -> new int[counts[vertex]]);
    for (int site = 0; site < vertexOf.length; site++) {
      if (vertexOf[site] >= 0) {
        followers[vertexOf[site]][--counts[vertexOf[site]]] = site;
      }
    }
    return followers;
  }

  private int mostSimilar(int site, int[] vertices) {
    int best = vertices.length == 0 ? -1 : vertices[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; vertices.length > 1 && i < vertices.length; i++) {
      double distance = SiteDistance.of(point, site, sites[vertices[i]]);
      if (distance < least || (distance == least && value(vertices[i]) > value(best))) {
        best = vertices[i];
        least = distance;
      }
    }
    return best;
  }
}
