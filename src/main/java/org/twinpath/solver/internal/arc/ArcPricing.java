package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.twinpath.cut.LinkTerm;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.TermIndex;

/** Prices the links that have no column, for problems with too many to give each one. */
final class ArcPricing {
  /**
   * Pricing lists the surviving links only if there are at most this many, which bounds its memory.
   */
  static final int MOST_LISTED = 2_000_000;

  /** The links that each site may bring into the LP at one pricing. */
  private static final int ENTERING_PER_SITE = 3;

  /**
   * Receives an absent link, and the least reduced cost of its columns, of which a network uses
   * one.
   */
  @FunctionalInterface
  private interface Visitor {
    void visit(int u, int v, double reducedCost);
  }

  private final ArcColumns columns;
  private final Problem problem;
  private final TermIndex.WeightedSums onArcs;
  private final TermIndex.WeightedSums onCore;

  /** By site: what the rows pay any arc from it, any arc to it, and any link of the core there. */
  private final double[] out;

  private final double[] in;
  private final double[] core;

  /** For the duals of these rows. */
  ArcPricing(ArcColumns columns, List<Inequality> rows, double[] duals) {
    this.columns = columns;
    problem = columns.demands().problem();
    out = new double[problem.siteCount()];
    in = new double[out.length];
    core = new double[out.length];
    List<List<LinkTerm>> terms = new ArrayList<>();
    DoubleStream.Builder arcWeights = DoubleStream.builder();
    DoubleStream.Builder coreWeights = DoubleStream.builder();
    for (int i = 0; i < duals.length; i++) {
      if (DualBound.counts(duals[i], rows.get(i).row())) {
        for (Inequality.ArcTerm term : rows.get(i).terms()) {
          terms.add(List.of(term.links()));
          arcWeights.add(duals[i] * term.onArc());
          coreWeights.add(duals[i] * term.onCore());
          for (int site : term.links().sites()) {
            out[site] += duals[i] * term.skew();
          }
        }
      }
    }
    TermIndex index = new TermIndex(out.length, terms);
    onArcs = index.new WeightedSums(arcWeights.build().toArray());
    onCore = index.new WeightedSums(coreWeights.build().toArray());
    for (int site = 0; site < out.length; site++) {
      double either = onArcs.endSum(site);
      in[site] =
          columns.demands().isAlwaysInCore(site) ? Double.NEGATIVE_INFINITY : either - out[site];
      out[site] += either;
      core[site] = columns.demands().hasCore() ? onCore.endSum(site) : Double.NEGATIVE_INFINITY;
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
          0,
          (u, v, reducedCost) -> {
            correction[0] += Math.min(0, reducedCost);
            if (reducedCost < negative) {
              found.add(new Priced(u, v, reducedCost));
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
  Optional<LinkList> within(double gap, int most, StopSignal stop) {
    LinkList links = new LinkList();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (stop.stopped() || links.size() > most) {
        return Optional.empty();
      }
      forEachAbsent(
          site,
          gap,
          (u, v, reducedCost) -> {
            if (reducedCost <= gap) {
              links.add(u, v);
            }
          });
    }
    return Optional.of(links);
  }

  /**
   * Visits at least the absent links up from a site whose reduced cost is at most {@code limit}.
   */
  private void forEachAbsent(int u, double limit, Visitor visitor) {
    double mostOnArcs = onArcs.focus(u);
    double mostOnCore = onCore.focus(u);
    BitSet present = new BitSet();
    Arrays.stream(columns.links().linksAt(u))
        .forEach(link -> present.set(columns.links().other(link, u)));
    problem.forEachLink(
        u,
        (v, cost) -> {
          double asArc = cost - Math.max(out[u] + in[v], out[v] + in[u]);
          double inCore = cost - core[u] - core[v];
          if (v > u
              && Math.min(asArc - mostOnArcs, inCore - mostOnCore) <= limit
              && !present.get(v)) {
            visitor.visit(u, v, Math.min(asArc - onArcs.pairSum(v), inCore - onCore.pairSum(v)));
          }
        });
  }
}
