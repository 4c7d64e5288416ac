package org.twinpath.cut;

import java.util.Arrays;
import java.util.Objects;
import org.twinpath.model.Adjacency;
import org.twinpath.model.FractionalPoint;

/**
 * A coefficient on every link of a set that is described by sites. The description covers links
 * that are not in the LP yet, which is what lets the solver price them.
 *
 * @param sites in rising order; not to be changed
 * @param others the far side of {@link Shape#BETWEEN} in rising order, else empty; not to be
 *     changed
 */
public record LinkTerm(Shape shape, int[] sites, int[] others, double coefficient) {

  /** Which links a term covers. */
  public enum Shape {
    /** δ(S): those with exactly one end among the sites. */
    LEAVING,
    /** E(S): those with both ends among the sites. */
    INSIDE,
    /** (S : T): those with one end among the sites and one among the others. */
    BETWEEN
  }

  /** Whether the link u–v is covered. */
  public boolean covers(int u, int v) {
    return switch (shape) {
      case LEAVING -> has(sites, u) != has(sites, v);
      case INSIDE -> has(sites, u) && has(sites, v);
      case BETWEEN -> has(sites, u) ? has(others, v) : has(sites, v) && has(others, u);
    };
  }

  double valueAt(FractionalPoint point) {
    double sum = 0;
    for (int site : sites) {
      for (int i = 0; i < point.linkCountAt(site); i++) {
        int link = point.linkAt(site, i);
        int other = point.other(link, site);
        boolean counts =
            switch (shape) {
              case LEAVING -> !has(sites, other);
              case INSIDE -> other > site && has(sites, other);
              case BETWEEN -> has(others, other);
            };
        sum += counts ? point.linkValue(link) : 0;
      }
    }
    return coefficient * sum;
  }

  static boolean has(int[] sorted, int site) {
    return Arrays.binarySearch(sorted, site) >= 0;
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof LinkTerm other
        && shape == other.shape
        && Double.compare(coefficient, other.coefficient) == 0
        && Arrays.equals(sites, other.sites)
        && Arrays.equals(others, other.others);
  }

  @Override
  public int hashCode() {
    return Objects.hash(shape.name(), Arrays.hashCode(sites), Arrays.hashCode(others), coefficient);
  }

  /** Receives a link, and its end among a term's {@link #sites}. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int site, int link);
  }

  /**
   * Visits each link of a graph that the term covers.
   *
   * @param marked scratch space by site, which is all false before and after
   */
  public void forEachIn(Adjacency graph, boolean[] marked, Visitor visitor) {
    int[] far = shape == Shape.BETWEEN ? others : sites;
    for (int site : far) {
      marked[site] = true;
    }
    for (int site : sites) {
      for (int link : graph.linksAt(site)) {
        int other = graph.other(link, site);
        if (shape == Shape.LEAVING
            ? !marked[other]
            : marked[other] && (shape == Shape.BETWEEN || other > site)) {
          visitor.visit(site, link);
        }
      }
    }
    for (int site : far) {
      marked[site] = false;
    }
  }
}
