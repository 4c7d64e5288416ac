package org.twinpath.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.graph.Transshipment;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Finds site cutsets inside windows of the support. A window is some clusters that lie near each
 * other, and all else is drawn into one sink, so a flow costs no more than its window. Windows come
 * in sizes that grow by a constant factor, and the larger ones send flows from fewer clusters. So a
 * call takes near-linear time, and finds cuts of every size where one flow to a far root would find
 * the deepest only.
 */
final class WindowCutsets {
  /** Less is not worth a row, and routing the last of a flow takes most of its time. */
  private static final double VIOLATED = 0.05;

  /** Less room on an edge is ignored. */
  private static final double DUST = 0.004;

  /** The clusters in the smallest windows, each of which sends a flow. */
  private static final int SMALLEST = 9;

  /**
   * Flows in windows beyond this size take longer than all others, which pays only on up to so many
   * clusters.
   */
  private static final int LARGEST = 144;

  private static final int MOST_FOR_ALL_SIZES = 5000;

  /** From one size to the next, windows grow and senders thin out by these factors. */
  private static final int GROWTH = 4;

  private static final int THINNING = 5;

  /**
   * A flow that is blocked goes on with that cut widened, for the next one behind it (Koch and
   * Martin, 1998). A cluster gets this many cuts, and one more for some of its used sites, up to a
   * limit: the more sites it has, the more ways the LP has around each cut.
   */
  private static final int FEWEST_NESTED = 2;

  private static final int SITES_PER_NESTED = 6;
  private static final int MOST_NESTED = 12;

  /** Its multiples spread the windows of successive turns evenly. */
  private static final double GOLDEN_RATIO = 0.618034;

  private final Support support;
  private final FractionalPoint point;
  private final Problem problem;
  private final ClusterWalk walk;
  private final int[][] followers;

  /** By vertex its number in the window, or -1; and the vertices by that number. */
  private final int[] local;

  private final int[] vertices;

  private final double[] shares;

  /** A cluster that lies outside the window. */
  private int outside;

  private final Set<Cut> cuts = new LinkedHashSet<>();

  WindowCutsets(FractionalPoint point) {
    this.point = point;
    problem = point.problem();
    support = new Support(point);
    walk = new ClusterWalk(support);
    followers = support.followers();
    local = new int[support.size()];
    Arrays.fill(local, -1);
    vertices = new int[support.size()];
    shares = new double[problem.clusterCount()];
  }

  /** Each {@code turn} lays the windows elsewhere and sends from other clusters. */
  List<Cut> separate(int turn, StopSignal stop) {
    int[] order = walk.order();
    int start = (int) (order.length * (turn * GOLDEN_RATIO % 1));
    int stride = 1;
    for (int size = Math.min(SMALLEST, order.length);
        size < GROWTH * order.length
            && size > 1
            && (size <= LARGEST || order.length <= MOST_FOR_ALL_SIZES);
        size *= GROWTH) {
      boolean[] waiting = new boolean[order.length];
      for (int at = 0; at < order.length; at += stride) {
        waiting[order[(start + at) % order.length]] = true;
      }
      for (int at = 0; at < order.length && !stop.stopped(); at += stride) {
        int centre = order[(start + at) % order.length];
        if (waiting[centre]) {
          search(walk.around(centre, Math.min(size, order.length - 1)), waiting);
        }
      }
      stride *= THINNING;
    }
    return List.copyOf(cuts);
  }

  /** Sends a flow from each cluster in the inner half of a window that is waiting to send one. */
  private void search(int[] window, boolean[] waiting) {
    int sink = 0;
    for (int cluster : window) {
      for (int vertex : support.verticesOf(cluster)) {
        vertices[sink] = vertex;
        local[vertex] = sink++;
      }
    }
    outside = firstNotIn(window);
    Transshipment flows = flows(sink);
    flows.addSupply(sink, -2);
    for (int cluster : walk.inOrder(window, (window.length + 1) / 2)) {
      if (waiting[cluster]) {
        waiting[cluster] = false;
        send(flows, cluster, sink);
      }
    }
    for (int at = 0; at < sink; at++) {
      local[vertices[at]] = -1;
    }
  }

  private static int firstNotIn(int[] window) {
    BitSet clusters = new BitSet();
    Arrays.stream(window).filter(cluster -> cluster < window.length).forEach(clusters::set);
    return clusters.nextClearBit(0);
  }

  private void send(Transshipment flows, int cluster, int sink) {
    support.supply(flows, vertex -> local[vertex], cluster, 2);
    int most =
        Math.min(
            MOST_NESTED, FEWEST_NESTED + support.verticesOf(cluster).length / SITES_PER_NESTED);
    for (int nested = 1; nested <= most; nested++) {
      double left = flows.route(VIOLATED);
      if (left <= VIOLATED) {
        break;
      }
      int[] side = flows.reached();
      // With dust ignored, the sink can be on the wrong side of what is no bottleneck.
      if (Arrays.stream(side).anyMatch(vertex -> vertex == sink)) {
        break;
      }
      add(side);
      if (nested < most && !flows.widenBottleneck(left)) {
        break;
      }
    }
    support.supply(flows, vertex -> local[vertex], cluster, -2);
  }

  private Transshipment flows(int sink) {
    int ends = 0;
    for (int at = 0; at < sink; at++) {
      ends += point.linkCountAt(support.site(vertices[at]));
    }
    int[] from = new int[ends];
    int[] to = new int[ends];
    double[] capacities = new double[ends];
    int count = 0;
    for (int at = 0; at < sink; at++) {
      int site = support.site(vertices[at]);
      double outward = 0;
      for (int i = 0; i < point.linkCountAt(site); i++) {
        int link = point.linkAt(site, i);
        int other = local[support.vertex(point.other(link, site))];
        if (other > at) {
          from[count] = at;
          to[count] = other;
          capacities[count++] = point.linkValue(link);
        }
        outward += other < 0 ? point.linkValue(link) : 0;
      }
      if (outward > 0) {
        from[count] = at;
        to[count] = sink;
        capacities[count++] = outward;
      }
    }
    return new Transshipment(sink + 1, Arrays.copyOf(from, count), to, capacities, DUST);
  }

  /**
   * x(δ(S)) ≥ 2 y(S ∩ V_i), for the cluster V_i that lies most in S. Some other lies wholly
   * outside.
   */
  private void add(int[] side) {
    int near = support.cluster(vertices[side[0]]);
    int size = 0;
    for (int at : side) {
      int cluster = support.cluster(vertices[at]);
      shares[cluster] += support.value(vertices[at]);
      near = shares[cluster] > shares[near] ? cluster : near;
      size += followers[vertices[at]].length;
    }
    int[] own = problem.sitesOf(near);
    int[] sites = new int[size + own.length];
    size = 0;
    for (int at : side) {
      shares[support.cluster(vertices[at])] = 0;
      System.arraycopy(followers[vertices[at]], 0, sites, size, followers[vertices[at]].length);
      size += followers[vertices[at]].length;
    }
    Arrays.sort(sites, 0, size);
    int following = size;
    // In S, an unused site keeps the right-hand side up if the LP turns to it.
    for (int site : own) {
      if (!support.isUsed(site) && Arrays.binarySearch(sites, 0, following, site) < 0) {
        sites[size++] = site;
      }
    }
    int[] set = Arrays.copyOf(sites, size);
    if (size > following) {
      Arrays.sort(set);
    }
    Witness witness =
        2 * size > problem.siteCount()
            ? new Witness.Cutset(others(set), outside, near)
            : new Witness.Cutset(set, near, outside);
    cuts.add(witness.cut(problem));
  }

  private int[] others(int[] set) {
    return IntStream.range(0, problem.siteCount())
        .filter(site -> problem.isUsable(site) && !LinkTerm.has(set, site))
        .toArray();
  }
}
