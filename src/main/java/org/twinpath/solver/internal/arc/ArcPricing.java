package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.tree.LinkList;

/** Prices the links that have no column, for problems with too many to give each one. */
final class ArcPricing {
  /**
   * Pricing lists the surviving links only if there are at most this many, which bounds its memory.
   */
  static final int MOST_LISTED = 2_000_000;

  /** The links that each site may bring into the LP at one pricing. */
  private static final int ENTERING_PER_SITE = 3;

  /** Receives an absent link, and the reduced costs of its two arcs. */
  @FunctionalInterface
  private interface Visitor {
    void visit(int u, int v, double forward, double backward);
  }

  private final ArcColumns columns;
  private final Problem problem;
  private final List<Inequality.ArcTerm> terms = new ArrayList<>();

  /** For the duals of these rows. */
  ArcPricing(ArcColumns columns, List<Inequality> rows, double[] duals) {
    this.columns = columns;
    problem = columns.demands().problem();
    for (int i = 0; i < duals.length; i++) {
      if (DualBound.counts(duals[i])) {
        for (Inequality.ArcTerm term : rows.get(i).terms()) {
          terms.add(
              new Inequality.ArcTerm(term.tails(), term.heads(), duals[i] * term.coefficient()));
        }
      }
    }
  }

  /**
   * What a pass over the absent links found.
   *
   * @param correction the sum of their negative reduced costs, which the bound of the LP lacks
   */
  record Scan(double correction, LinkList entering) {}

  /** Empty after a stop. A reduced cost above {@code negative} does not make a link enter. */
  Optional<Scan> scan(double negative, StopSignal stop) {
    record Priced(int u, int v, double reducedCost) {}
    double[] correction = {0};
    LinkList entering = new LinkList();
    for (int site = 0; site < problem.siteCount() && !stop.stopped(); site++) {
      List<Priced> found = new ArrayList<>();
      forEachAbsent(
          site,
          (u, v, forward, backward) -> {
            correction[0] +=
                Math.min(0, forward) + (columns.demands().oriented() ? Math.min(0, backward) : 0);
            if (Math.min(forward, backward) < negative) {
              found.add(new Priced(u, v, Math.min(forward, backward)));
            }
          });
      found.stream()
          .sorted(Comparator.comparingDouble(Priced::reducedCost))
          .limit(ENTERING_PER_SITE)
          .forEach(link -> entering.add(link.u, link.v));
    }
    return stop.stopped() ? Optional.empty() : Optional.of(new Scan(correction[0], entering));
  }

  /**
   * The absent links whose penalty fits into the gap. Empty after a stop, or if they are too many.
   */
  Optional<LinkList> within(double gap, StopSignal stop) {
    LinkList links = new LinkList();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (stop.stopped() || links.size() > MOST_LISTED) {
        return Optional.empty();
      }
      forEachAbsent(
          site,
          (u, v, forward, backward) -> {
            if (Math.min(forward, backward) <= gap) {
              links.add(u, v);
            }
          });
    }
    return Optional.of(links);
  }

  private void forEachAbsent(int u, Visitor visitor) {
    double[] out = new double[problem.siteCount()];
    double[] in = new double[out.length];
    for (Inequality.ArcTerm term : terms) {
      if (term.tails().get(u)) {
        addAbove(u, term.heads(), term.coefficient(), out);
      }
      if (term.heads().get(u)) {
        addAbove(u, term.tails(), term.coefficient(), in);
      }
    }
    BitSet present = new BitSet();
    Arrays.stream(columns.links().linksAt(u))
        .forEach(link -> present.set(columns.links().other(link, u)));
    boolean oriented = columns.demands().oriented();
    problem.forEachLink(
        u,
        (v, cost) -> {
          if (v > u && !present.get(v)) {
            visitor.visit(
                u,
                v,
                cost - out[v] - (oriented ? 0 : in[v]),
                cost - in[v] - (oriented ? 0 : out[v]));
          }
        });
  }

  private static void addAbove(int site, BitSet sites, double amount, double[] sums) {
    for (int v = sites.nextSetBit(site + 1); v >= 0; v = sites.nextSetBit(v + 1)) {
      sums[v] += amount;
    }
  }
}
