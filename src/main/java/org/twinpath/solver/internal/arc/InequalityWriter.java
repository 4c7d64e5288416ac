package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.cut.LinkTerm.Shape;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Adjacency;

/**
 * Writes one {@link Inequality} after another. A link of the core counts as half an arc each way.
 * For one thread.
 */
final class InequalityWriter {
  private final ArcColumns columns;
  private final Adjacency links;
  private static final int[] NO_SITES = {};
  private final boolean[] marked;
  private final SparseSum sum = new SparseSum();
  private final List<Inequality.ArcTerm> terms = new ArrayList<>();
  private double constant;

  /** The parts of a network whose links and sites the terms count. */
  enum Part {
    WHOLE,
    CORE,
    TREES
  }

  private Part part = Part.WHOLE;

  InequalityWriter(ArcColumns columns) {
    this.columns = columns;

    links = columns.links();
    marked = new boolean[links.siteCount()];
  }

  /** Has the further terms of this inequality count one part only. */
  InequalityWriter on(Part counted) {
    part = counted;
    return this;
  }

  Inequality of(Cut cut) {
    for (LinkTerm term : cut.linkTerms()) {
      term.forEachIn(links, marked, (site, link) -> link(link, term.coefficient()));
      addTerm(term.shape(), term.sites(), term.others(), term.coefficient(), term.coefficient());
    }
    for (int term = 0; term < cut.siteTermCount(); term++) {
      site(cut.site(term), cut.siteCoefficient(term));
    }
    return atLeast(cut.bound());
  }

  /**
   * Adds a term on y. For a free junction y is unknown, and taken at whichever of 0 and 1 is safe.
   */
  InequalityWriter site(int site, double coefficient) {
    int column = part == Part.CORE ? columns.ofCoreSite(site) : columns.ofSite(site);
    if (column != ArcColumns.NONE) {
      sum.add(column, coefficient);
    } else if (columns.demands().problem().isUsable(site)) {
      constant += columns.isFreeJunction(site) ? Math.max(0, coefficient) : coefficient;
    }
    return this;
  }

  InequalityWriter arc(int arc, double coefficient) {
    if (part != Part.CORE) {
      sum.add(columns.ofArc(arc), coefficient);
    }
    if (part != Part.TREES) {
      sum.add(columns.ofCore(arc / 2), coefficient / 2);
    }
    return this;
  }

  InequalityWriter link(int link, double coefficient) {
    return arc(2 * link, coefficient).arc(2 * link + 1, coefficient);
  }

  /** Adds the arcs that leave a set or, if {@code inward}, that enter it. */
  InequalityWriter crossing(int[] sites, boolean inward, double coefficient) {
    return crossing(sites, inward ? 0 : coefficient, inward ? coefficient : 0);
  }

  private InequalityWriter crossing(int[] sites, double outward, double inward) {
    mark(sites, true);
    for (int site : sites) {
      for (int link : links.linksAt(site)) {
        if (!marked[links.other(link, site)]) {
          int arc = columns.arcFrom(site, link);
          arc(arc, outward).arc(arc ^ 1, inward);
        }
      }
    }
    mark(sites, false);
    addTerm(Shape.LEAVING, sites, NO_SITES, outward, inward);
    return this;
  }

  /** Adds the arcs that enter a set by a link that is spared. The columns have all such links. */
  void sparedInto(int[] sites) {
    mark(sites, true);
    for (int site : sites) {
      for (int link : links.linksAt(site)) {
        if (columns.isSpared(link) && !marked[links.other(link, site)]) {
          arc(columns.arcFrom(site, link) ^ 1, 1);
        }
      }
    }
    mark(sites, false);
  }

  /** Adds the links with one end in a set. */
  InequalityWriter leaving(int[] sites, double coefficient) {
    return crossing(sites, coefficient, coefficient);
  }

  /**
   * Notes a term for the links without a column, with its coefficients on arcs from {@code sites}
   * and back.
   */
  private void addTerm(Shape shape, int[] sites, int[] others, double forward, double backward) {
    if (!columns.isComplete()) {
      int[] rising = sites.clone();
      Arrays.sort(rising);
      double mean = (forward + backward) / 2;
      double arcs = part == Part.CORE ? 0 : 1;
      terms.add(
          new Inequality.ArcTerm(
              new LinkTerm(shape, rising, others, 1),
              arcs * mean,
              arcs * (forward - mean),
              part == Part.TREES ? 0 : mean));
    }
  }

  Inequality atLeast(double bound) {
    return take(bound, Double.POSITIVE_INFINITY);
  }

  Inequality equalTo(double value) {
    return take(value, value);
  }

  private Inequality take(double lower, double upper) {
    Inequality written =
        new Inequality(sum.take(lower - constant, upper - constant), List.copyOf(terms));
    terms.clear();
    constant = 0;
    part = Part.WHOLE;
    return written;
  }

  private void mark(int[] sites, boolean value) {
    for (int site : sites) {
      marked[site] = value;
    }
  }
}
