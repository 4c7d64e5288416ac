package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Adjacency;

/** Writes one {@link Inequality} after another, each as "at least". For one thread. */
final class InequalityWriter {
  private final ArcColumns columns;
  private final Adjacency links;
  private final boolean withTerms;
  private final boolean[] marked;
  private final SparseSum sum = new SparseSum();
  private final List<Inequality.ArcTerm> terms = new ArrayList<>();
  private double constant;

  InequalityWriter(ArcColumns columns) {
    this.columns = columns;
    withTerms = !columns.isComplete();
    links = columns.links();
    marked = new boolean[links.siteCount()];
  }

  Inequality of(Cut cut) {
    for (LinkTerm term : cut.linkTerms()) {
      switch (term.shape()) {
        case LEAVING -> leaving(term.sites(), term.coefficient());
        case INSIDE -> between(term.sites(), term.sites(), term.coefficient() / 2);
        case BETWEEN -> between(term.sites(), term.others(), term.coefficient());
      }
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
    if (columns.ofSite(site) != ArcColumns.NONE) {
      sum.add(columns.ofSite(site), coefficient);
    } else if (columns.demands().problem().isUsable(site)) {
      constant += columns.isFreeJunction(site) ? Math.max(0, coefficient) : coefficient;
    }
    return this;
  }

  /** Adds a term on one arc or, where the network is not oriented, on its link. */
  InequalityWriter arc(int arc, double coefficient) {
    sum.add(columns.ofArc(arc), coefficient);
    return this;
  }

  /** Adds the arcs that leave a set or, if {@code inward}, that enter it. */
  InequalityWriter crossing(int[] sites, boolean inward, double coefficient) {
    mark(sites, true);
    for (int site : sites) {
      for (int link : links.linksAt(site)) {
        if (!marked[links.other(link, site)]) {
          arc(columns.arcFrom(site, link) ^ (inward ? 1 : 0), coefficient);
        }
      }
    }
    mark(sites, false);
    if (withTerms) {
      BitSet inside = setOf(sites);
      BitSet outside = (BitSet) inside.clone();
      outside.flip(0, marked.length);
      addTerm(inward ? outside : inside, inward ? inside : outside, coefficient);
    }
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
    crossing(sites, false, coefficient);
    return columns.demands().oriented() ? crossing(sites, true, coefficient) : this;
  }

  /** A link with both ends in both sets is added twice. */
  private void between(int[] sites, int[] others, double coefficient) {
    boolean oriented = columns.demands().oriented();
    mark(others, true);
    for (int site : sites) {
      for (int link : links.linksAt(site)) {
        if (marked[links.other(link, site)]) {
          arc(2 * link, coefficient).arc(2 * link + 1, oriented ? coefficient : 0);
        }
      }
    }
    mark(others, false);
    if (withTerms) {
      addTerm(setOf(sites), setOf(others), coefficient);
      if (oriented) {
        addTerm(setOf(others), setOf(sites), coefficient);
      }
    }
  }

  /** Where the network is not oriented, a link has the sum of its two arcs' terms. */
  private void addTerm(BitSet tails, BitSet heads, double coefficient) {
    terms.add(new Inequality.ArcTerm(tails, heads, coefficient));
  }

  Inequality atLeast(double bound) {
    Inequality written =
        new Inequality(sum.take(bound - constant, Double.POSITIVE_INFINITY), List.copyOf(terms));
    terms.clear();
    constant = 0;
    return written;
  }

  private static BitSet setOf(int[] sites) {
    BitSet set = new BitSet();
    Arrays.stream(sites).forEach(set::set);
    return set;
  }

  private void mark(int[] sites, boolean value) {
    for (int site : sites) {
      marked[site] = value;
    }
  }
}
