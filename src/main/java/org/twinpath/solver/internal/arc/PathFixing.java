package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.twinpath.cut.Cut;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Problem;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Reduced-cost fixing along paths (Polzin and Vahdati Daneshmand, 2001). In a network from which no
 * link can be left out, each arc lies on a path from one terminal to another, so it brings the
 * penalties of the cheapest way to its tail and of the cheapest way on from its head. If those
 * exceed the gap, it is in no such network that beats the incumbent.
 *
 * <p>In a tree the way comes from the root. So it does where one group must survive the loss of a
 * site, since its block can be oriented so that every directed cycle passes the root. With several
 * groups, with required links in an oriented network, or in a ring through one terminal, an arc's
 * own penalty alone counts. Under duties the two ways may share arcs, so only the dearer one
 * counts.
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
    boolean[] stays = survivors(columns, columns.demands().root(), bound, cutoff());
    return checked(ColumnChange.keeping(columns, arc -> stays[arc]));
  }

  /** Fixes whole links only, which holds whatever root is taken later. No arc may be fixed yet. */
  ColumnChange ofLinks(ArcColumns columns, int root, DualBound bound) {
    boolean[] stays = survivors(columns, root, bound, cutoff());
    return checked(ColumnChange.keeping(columns, arc -> stays[arc] || stays[arc ^ 1]));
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

  /** By arc, whether it stays. {@code root} is the one for which the bound was made. */
  private static boolean[] survivors(ArcColumns columns, int root, DualBound bound, double cutoff) {
    Demands demands = columns.demands();
    Problem problem = demands.problem();
    double[] penalties = arcPenalties(columns, bound);
    double[] before = new double[problem.siteCount()];
    double[] after = before;
    boolean tangled =
        demands.groups().size() > 1 || (demands.oriented() && !problem.requiredLinks().isEmpty());
    if (!tangled && demands.terminals().size() > 1) {
      boolean fromRoot =
          demands.isTree()
              || problem.hasDuties()
              || (demands.oriented() && problem.survivesSiteLoss());
      before = distances(columns, penalties, fromRoot ? List.of(root) : demands.terminals(), false);
      List<Integer> ends =
          demands.terminals().stream().filter(t -> t != root || !demands.isTree()).toList();
      after = distances(columns, penalties, ends, true);
    }
    boolean[] stays = new boolean[columns.arcCount()];
    for (int arc = 0; arc < stays.length; arc++) {
      int tail = columns.tail(arc);
      int head = columns.head(arc);
      double sites = sitePenalty(columns, bound, tail) + sitePenalty(columns, bound, head);
      double ways =
          problem.hasDuties() && !demands.isTree()
              ? Math.max(before[tail], after[head])
              : before[tail] + after[head];
      double least = bound.value() + ways + penalties[arc] + sites;
      stays[arc] = least <= cutoff && Double.isFinite(least);
    }
    return stays;
  }

  private static double sitePenalty(ArcColumns columns, DualBound bound, int site) {
    return columns.ofSite(site) == ArcColumns.NONE ? 0 : bound.penalties()[columns.ofSite(site)];
  }

  /** The arcs of a chain share their column's penalty. */
  private static double[] arcPenalties(ArcColumns columns, DualBound bound) {
    int[] sharers = new int[columns.count()];
    for (int arc = 0; arc < columns.arcCount(); arc += columns.demands().oriented() ? 1 : 2) {
      if (columns.ofArc(arc) != ArcColumns.NONE) {
        sharers[columns.ofArc(arc)]++;
      }
    }
    double[] penalties = new double[columns.arcCount()];
    for (int arc = 0; arc < penalties.length; arc++) {
      int column = columns.ofArc(arc);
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
