package org.twinpath.model.duty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceHeap;

/**
 * The shortest routes from every site to the nearest of some roots, before and after a failure.
 * Only the sites whose own route a failure cuts are searched again. For one thread.
 */
public final class ShortestRoutes {
  private static final int NONE = Adjacency.NONE;

  private final Adjacency graph;
  private final Measure measure;
  private final DistanceHeap heap = new DistanceHeap();
  private final double[] intact;
  private final int[] intactEdge;
  private final double[] length;
  private final int[] edge;

  /** The sites that the last failure has rerouted or cut off. */
  private final int[] affected;

  /** By site and by link: the last failure that affected it, or in which it was lost. */
  private final int[] affectedIn;

  private final int[] lostIn;
  private IntPredicate used = any -> true;
  private int affectedCount;
  private int failure;

  /**
   * How long a route is: the sum over its links, and over its sites but the root.
   *
   * @param ofLinks by the graph's numbers
   * @param ends the sites that take only one link, so that no route of another site passes them
   */
  public record Measure(double[] ofLinks, double[] ofSites, BitSet ends) {
    /** What it adds to go on from a site that is nearer to the root, by this link to this site. */
    public double step(int link, int site) {
      return ofLinks[link] + ofSites[site];
    }
  }

  public ShortestRoutes(Adjacency graph, Measure measure) {
    this.graph = graph;
    this.measure = measure;
    intact = new double[graph.siteCount()];
    intactEdge = new int[intact.length];
    length = new double[intact.length];
    edge = new int[intact.length];
    affected = new int[intact.length];
    affectedIn = new int[intact.length];
    lostIn = new int[graph.linkCount()];
  }

  /** Finds the routes on the links in use, with no failure. */
  public void grow(IntPredicate inUse, int[] roots) {
    used = inUse;
    Arrays.fill(affectedIn, ++failure);
    Arrays.fill(length, Double.POSITIVE_INFINITY);
    Arrays.fill(edge, NONE);
    for (int root : roots) {
      reach(root, 0, NONE);
    }
    settle();
    System.arraycopy(length, 0, intact, 0, length.length);
    System.arraycopy(edge, 0, intactEdge, 0, edge.length);
    affectedCount = 0;
    failure++;
  }

  /** Takes back the last failure, and finds the routes without these links. */
  public void fail(int... links) {
    for (int i = 0; i < affectedCount; i++) {
      length[affected[i]] = intact[affected[i]];
      edge[affected[i]] = intactEdge[affected[i]];
    }
    affectedCount = 0;
    failure++;
    for (int link : links) {
      lostIn[link] = failure;
      affectIfBelow(graph.from(link), link);
      affectIfBelow(graph.to(link), link);
    }
    for (int i = 0; i < affectedCount; i++) {
      for (int link : graph.linksAt(affected[i])) {
        affectIfBelow(graph.other(link, affected[i]), link);
      }
    }
    for (int i = 0; i < affectedCount; i++) {
      int site = affected[i];
      for (int link : graph.linksAt(site)) {
        int other = graph.other(link, site);
        if (affectedIn[other] != failure && isWorking(link) && !measure.ends.get(other)) {
          reach(site, length[other] + measure.step(link, site), link);
        }
      }
    }
    settle();
  }

  private void affectIfBelow(int site, int link) {
    if (intactEdge[site] == link && affectedIn[site] != failure) {
      affectedIn[site] = failure;
      affected[affectedCount++] = site;
      length[site] = Double.POSITIVE_INFINITY;
      edge[site] = NONE;
    }
  }

  private boolean isWorking(int link) {
    return lostIn[link] != failure && used.test(link);
  }

  private void reach(int site, double total, int link) {
    if (total < length[site]) {
      length[site] = total;
      edge[site] = link;
      heap.add(site, total);
    }
  }

  private void settle() {
    while (!heap.isEmpty()) {
      double total = heap.leastKey();
      int site = heap.pop();
      if (total == length[site] && !measure.ends.get(site)) {
        for (int link : graph.linksAt(site)) {
          int other = graph.other(link, site);
          if (affectedIn[other] == failure && isWorking(link)) {
            reach(other, total + measure.step(link, other), link);
          }
        }
      }
    }
  }

  /** The length of a site's route after the last failure, which is infinite if it has none. */
  public double lengthOf(int site) {
    return length[site];
  }

  /** The links of a site's route after the last failure, from the site on. */
  public int[] routeOf(int site) {
    IntStream.Builder links = IntStream.builder();
    for (int at = site; edge[at] != NONE; at = graph.other(edge[at], at)) {
      links.add(edge[at]);
    }
    return links.build().toArray();
  }

  /** The length of any route from a site, given by its links. */
  public double lengthOf(int site, int[] route) {
    double sum = 0;
    for (int i = 0, at = site; i < route.length; at = graph.other(route[i++], at)) {
      sum += measure.step(route[i], at);
    }
    return sum;
  }

  /** The first link of a site's route after the last failure, or none. */
  int firstLinkOf(int site) {
    return edge[site];
  }

  public boolean isRoot(int site) {
    return intact[site] == 0 && intactEdge[site] == NONE;
  }

  /** How many sites the last failure has rerouted or cut off. */
  public int affectedCount() {
    return affectedCount;
  }

  public int affected(int index) {
    return affected[index];
  }
}
