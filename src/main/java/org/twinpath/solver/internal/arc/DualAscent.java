package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Wong's dual ascent (1984): a bound, reduced costs and a first set of cuts, without an LP.
 *
 * <p>Around a terminal, take the sites that reach it by arcs of reduced cost zero. While the root
 * is not among them, an arc must enter that set, so the least reduced cost of the entering arcs is
 * added to the bound and taken from each of them. The terminal with the fewest entering arcs goes
 * first. Sets that an arc must leave, around the clusters of the root's group, grow in the same
 * way. Where the network is not oriented, two links must leave each set, and each step counts
 * twice.
 */
final class DualAscent {
  /**
   * A set goes on growing until its cut is this many times the next one's, which saves searches.
   */
  private static final double LAZINESS = 1.25;

  /** Receives the sites of a set whose cut has a positive dual. They are valid during the call. */
  @FunctionalInterface
  interface Visitor {
    void visit(int cluster, Supplier<int[]> sites, boolean inward, double dual);
  }

  private record Moat(int cluster, boolean inward, int size) {}

  private final ArcColumns columns;
  private final Demands demands;
  private final Problem problem;
  private final Visitor visitor;
  private final double[] reduced;
  private final PriorityQueue<Moat> queue =
      new PriorityQueue<>(Comparator.comparingInt(Moat::size).thenComparingInt(Moat::cluster));

  /** By cluster, for sets that arcs leave and enter: whether its set still grows. */
  private final boolean[][] growing;

  private final int[] memberIn;
  private final int[] members;
  private final int[] cut;
  private int memberCount;
  private int scanned;
  private int cutSize;
  private int search;
  private double bound;

  private DualAscent(ArcColumns columns, Demands demands, Visitor visitor) {
    this.columns = columns;
    this.demands = demands;
    this.visitor = visitor;
    problem = demands.problem();
    reduced = new double[columns.count()];
    Arrays.setAll(reduced, columns::cost);
    growing = new boolean[2][problem.clusterCount()];
    memberIn = new int[problem.siteCount()];
    members = new int[memberIn.length];
    cut = new int[columns.arcCount()];
  }

  /**
   * Ascends for a root of one's choice, until no set can grow or a stop. The bound holds either
   * way.
   */
  static DualBound run(ArcColumns columns, int root, StopSignal stop, Visitor visitor) {
    DualAscent ascent = new DualAscent(columns, columns.demands().withRoot(root), visitor);
    Demands demands = ascent.demands;
    demands.terminals().forEach(cluster -> ascent.start(cluster, true));
    if (demands.hasArcs() && !demands.groups().isEmpty() && demands.problem().budget().isEmpty()) {
      demands.groups().get(0).forEach(cluster -> ascent.start(cluster, false));
    }
    while (!ascent.queue.isEmpty() && !stop.stopped()) {
      ascent.grow(ascent.queue.remove(), stop);
    }
    return new DualBound(ascent.bound, ascent.reduced);
  }

  private boolean isRooted() {
    return demands.hasArcs() || demands.root() == Demands.SOURCES;
  }

  private void start(int cluster, boolean inward) {
    if (cluster != demands.root() || (!isRooted() && demands.terminals().size() > 1)) {
      growing[inward ? 1 : 0][cluster] = true;
      queue.add(new Moat(cluster, inward, 0));
    }
  }

  private void grow(Moat moat, StopSignal stop) {
    search++;
    memberCount = 0;
    scanned = 0;
    cutSize = 0;
    Arrays.stream(problem.sitesOf(moat.cluster)).forEach(this::join);
    while (close(moat) && !stop.stopped()) {
      if (!queue.isEmpty() && cutSize > LAZINESS * queue.element().size && cutSize > moat.size) {
        queue.add(new Moat(moat.cluster, moat.inward, cutSize));
        return;
      }
      raise(moat);
      if (cutSize == 0) {
        break;
      }
    }
    growing[moat.inward ? 1 : 0][moat.cluster] = false;
  }

  private void join(int site) {
    if (memberIn[site] != search) {
      memberIn[site] = search;
      members[memberCount++] = site;
    }
  }

  /**
   * Takes in all that arcs of reduced cost zero reach, and lists the cut as arcs that point
   * outward. Says whether the set should grow: not if it has met the root, or a set that will grow
   * for it.
   */
  private boolean close(Moat moat) {
    boolean[] active = growing[moat.inward ? 1 : 0];
    for (; scanned < memberCount; scanned++) {
      int site = members[scanned];
      int cluster = problem.clusterOf(site);
      if (cluster != moat.cluster && (active[cluster] || (demands.isRoot(site) && isRooted()))) {
        return false;
      }
      for (int link : columns.links().linksAt(site)) {
        int arc = columns.arcFrom(site, link);
        int column = column(arc, moat);
        if ((column != ArcColumns.NONE && reduced[column] <= 0)
            || (!moat.inward && columns.isSpared(link))) {
          join(columns.head(arc));
        } else if (column != ArcColumns.NONE) {
          cut[cutSize++] = arc;
        }
      }
    }
    int kept = 0;
    for (int i = 0; i < cutSize; i++) {
      if (memberIn[columns.chainEnd(cut[i])] == search) {
        // A chain with both ends in the set would have its column in the cut twice.
        joinChain(cut[i]);
      }
      cut[kept] = cut[i];
      kept += memberIn[columns.head(cut[i])] == search ? 0 : 1;
    }
    cutSize = kept;
    // Without a root, the cut needs a terminal outside, and any set that still grows has one.
    return isRooted() || !queue.isEmpty();
  }

  private void joinChain(int first) {
    int end = columns.chainEnd(first);
    for (int arc = first; columns.head(arc) != end; arc = columns.nextInChain(arc)) {
      join(columns.head(arc));
    }
    scanned = memberCount;
  }

  private int column(int outwardArc, Moat moat) {
    return demands.hasArcs()
        ? columns.ofArc(moat.inward ? outwardArc ^ 1 : outwardArc)
        : columns.ofCore(outwardArc / 2);
  }

  private void raise(Moat moat) {
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cutSize; i++) {
      step = Math.min(step, reduced[column(cut[i], moat)]);
    }
    double dual = demands.hasArcs() ? step : 2 * step;
    bound += dual;
    if (cutSize > 0) {
      visitor.visit(moat.cluster, () -> Arrays.copyOf(members, memberCount), moat.inward, dual);
    }
    for (int i = 0; i < cutSize; i++) {
      int column = column(cut[i], moat);
      reduced[column] -= step;
      if (reduced[column] <= 0) {
        join(columns.head(cut[i]));
      }
    }
  }
}
