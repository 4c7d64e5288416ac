package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import org.twinpath.cut.Cut;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Problem;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.arc.ArcColumns.Open;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Reduced-cost fixing along paths (Polzin and Vahdati Daneshmand, 2001). In a network from which no
 * link can be left out, each arc lies on a path from one terminal to another, so it brings the
 * penalties of the cheapest way to its tail and of the cheapest way on from its head. If those
 * exceed the gap, it is in no such network that beats the incumbent.
 *
 * <p>A link of a core lies on a path within the core between two clusters of its group. In a tree
 * the way comes from the root. So it does where one group must survive the loss of a site, since
 * its block can be oriented so that every directed cycle passes the root. With several groups, with
 * required links in an oriented network, or in a ring through one terminal, an arc's own penalty
 * alone counts. Under duties the two ways may share arcs, so only the dearer one counts.
 */
final class PathFixing {
  private final SolveState state;
  private final List<Cut> decisions;

  /** For the node with these decisions. */
  PathFixing(SolveState state, List<Cut> decisions) {
    this.decisions = decisions;
    this.state = state;
  }

  /** Fixes single arcs, by a bound for the columns' own root. */
  ColumnChange ofArcs(ArcColumns columns, DualBound bound) {
    return checked(
        ColumnChange.keeping(
            columns, survivors(columns, columns.demands().root(), bound, cutoff())));
  }

  /** Fixes whole links only, which holds whatever root is taken later. No arc may be fixed yet. */
  ColumnChange ofLinks(ArcColumns columns, int root, DualBound bound) {
    return checked(
        ColumnChange.keeping(
            columns, Open.links(survivors(columns, root, bound, cutoff())::hasLink)));
  }

  /** What costs more than this is of no interest. */
  double cutoff() {
    return state.options().uses(AlgorithmPart.ELIMINATION)
        ? state.incumbent().cutoff()
        : Double.POSITIVE_INFINITY;
  }

  /** Holds a change against the debug solution. */
  ColumnChange checked(ColumnChange change) {
    Adjacency left = change.after().links();
    state
        .debug()
        .checkFixing(decisions, link -> left.link(link.from(), link.to()) != Adjacency.NONE);
    return change;
  }

  /** The arcs and links that stay. {@code root} is the cluster for which the bound was made. */
  private static Open survivors(ArcColumns columns, int root, DualBound bound, double cutoff) {
    Demands demands = columns.demands();
    Problem problem = demands.problem();
    double[] onArcs = penalties(columns, bound, columns::ofArc, 1);
    double[] onCore = penalties(columns, bound, arc -> columns.ofCore(arc / 2), 2);
    double[] before = new double[problem.siteCount()];
    double[] after = before;
    double[] inCore = before;
    boolean tangled =
        demands.groups().size() > 1 || (demands.hasArcs() && !problem.requiredLinks().isEmpty());
    if (!tangled && demands.terminals().size() > 1) {
      if (demands.hasCore()) {
        inCore =
            distances(
                columns,
                onCore,
                demands.hasArcs() ? demands.groups().get(0) : demands.terminals(),
                false);
      }
      if (demands.hasArcs()) {
        double[] either = new double[onArcs.length];
        Arrays.setAll(either, arc -> Math.min(onArcs[arc], onCore[arc]));
        boolean fromRoot = demands.hasTrees() || problem.hasDuties() || problem.survivesSiteLoss();
        before = distances(columns, either, fromRoot ? List.of(root) : demands.terminals(), false);
        List<Integer> ends =
            demands.terminals().stream().filter(t -> t != root || !demands.isTree()).toList();
        after = distances(columns, onArcs, ends, true);
      }
    }
    DoubleBinaryOperator ways = problem.hasDuties() && !demands.isTree() ? Math::max : Double::sum;
    DoublePredicate fits =
        penalty -> bound.value() + penalty <= cutoff && Double.isFinite(bound.value() + penalty);
    BitSet arcs = new BitSet();
    BitSet core = new BitSet();
    for (int arc = 0; arc < onArcs.length; arc++) {
      int tail = columns.tail(arc);
      int head = columns.head(arc);
      double sites = sitePenalty(columns, bound, tail) + sitePenalty(columns, bound, head);
      arcs.set(arc, fits.test(ways.applyAsDouble(before[tail], after[head]) + onArcs[arc] + sites));
      double entering = corePenalty(columns, bound, tail) + corePenalty(columns, bound, head);
      core.set(
          arc / 2,
          fits.test(
              ways.applyAsDouble(inCore[tail], inCore[head]) + onCore[arc] + sites + entering));
    }
    return new Open(arcs::get, core::get);
  }

  /** What a site brings, beyond its {@link #sitePenalty}, by being in the core. */
  private static double corePenalty(ArcColumns columns, DualBound bound, int site) {
    return columns.ofCoreSite(site) == columns.ofSite(site)
        ? 0
        : bound.penalties()[columns.ofCoreSite(site)];
  }

  private static double sitePenalty(ArcColumns columns, DualBound bound, int site) {
    return columns.ofSite(site) == ArcColumns.NONE ? 0 : bound.penalties()[columns.ofSite(site)];
  }

  /**
   * By arc, its share of its column's penalty, where so many arcs of each link have that column.
   */
  private static double[] penalties(
      ArcColumns columns, DualBound bound, IntUnaryOperator columnOf, int perLink) {
    int[] sharers = new int[columns.count()];
    for (int arc = 0; arc < columns.arcCount(); arc += perLink) {
      if (columnOf.applyAsInt(arc) != ArcColumns.NONE) {
        sharers[columnOf.applyAsInt(arc)]++;
      }
    }
    double[] penalties = new double[columns.arcCount()];
    for (int arc = 0; arc < penalties.length; arc++) {
      int column = columnOf.applyAsInt(arc);
      penalties[arc] =
          column == ArcColumns.NONE
              ? Double.POSITIVE_INFINITY
              : bound.penalties()[column] / sharers[column];
    }
    return penalties;
  }

  /** Dijkstra's distances from these clusters or, {@code backward}, to them. */
  private static double[] distances(
      ArcColumns columns, double[] lengths, List<Integer> clusters, boolean backward) {
    record Label(double distance, int site) {}
    double[] distances = new double[columns.links().siteCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));
    for (int cluster : clusters) {
      for (int site : columns.demands().sitesOf(cluster)) {
        distances[site] = 0;
        queue.add(new Label(0, site));
      }
    }
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      if (label.distance > distances[label.site]) {
        continue;
      }
      for (int link : columns.links().linksAt(label.site)) {
        int arc = columns.arcFrom(label.site, link);
        double distance = label.distance + lengths[backward ? arc ^ 1 : arc];
        if (distance < distances[columns.head(arc)]) {
          distances[columns.head(arc)] = distance;
          queue.add(new Label(distance, columns.head(arc)));
        }
      }
    }
    return distances;
  }
}
