package org.twinpath.cut;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.LinkCosts;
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

  /** All clusters in depth-first order along the support, so that most follow a neighbour. */
  int[] walk() {
    Set<Integer> order = new LinkedHashSet<>();
    Deque<Integer> stack = new ArrayDeque<>();
    IntStream.range(0, verticesOf.length).forEach(stack::addLast);
    while (!stack.isEmpty()) {
      int cluster = stack.pop();
      if (order.add(cluster)) {
        Arrays.stream(verticesOf[cluster]).flatMap(this::neighbours).forEach(stack::push);
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  private int mostSimilar(int site, int[] vertices) {
    int best = vertices.length == 0 ? -1 : vertices[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; vertices.length > 1 && i < vertices.length; i++) {
      double distance = distance(site, sites[vertices[i]]);
      if (distance < least || (distance == least && value(vertices[i]) > value(best))) {
        best = vertices[i];
        least = distance;
      }
    }
    return best;
  }

  /**
   * Where the instance has no costs inside a cluster: how much more the used site's links would
   * cost, on average, from the other site.
   */
  private double distance(int site, int used) {
    double given = problem.instance().costs().cost(site, used);
    if (given != LinkCosts.NO_LINK || point.linkCountAt(used) == 0) {
      return given;
    }
    double sum = 0;
    for (int i = 0; i < point.linkCountAt(used); i++) {
      int link = point.linkAt(used, i);
      int far = point.other(link, used);
      sum += point.linkValue(link) * (problem.cost(site, far) - problem.cost(used, far));
    }
    return sum / point.degree(used);
  }
}
