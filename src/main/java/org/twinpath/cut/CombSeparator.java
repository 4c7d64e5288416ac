package org.twinpath.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.twinpath.cut.Witness.Comb;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.Partition;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * Combs on clusters (Grötschel and Padberg, 1979), for networks that need not be rings. Take a set
 * H of clusters and an odd number t ≥ 3 of disjoint sets T of clusters, the teeth, each of which
 * lies partly inside H and partly outside. With s(H) as in {@link BlossomSeparator},
 *
 * <pre>x(δ(H)) + s(H) + Σ_T x(δ(T)) ≥ 3 t + 1</pre>
 *
 * <p>Two links leave each part of a tooth, and two the whole. So the links that leave a tooth and
 * those between its parts are at least three, and exactly three only with one between its parts.
 * The left side could thus be 3 t only if exactly t links left H and H had no surplus, but x(δ(H))
 * + s(H) is even.
 *
 * <p>A heuristic. It shrinks sets that just two links leave, so that a blossom of the shrunk graph
 * is a comb, and then improves each that is nearly violated by moving single clusters.
 */
public final class CombSeparator extends CutFamily {
  /** Weaker ones fill the LP and gain nothing. */
  private static final double VIOLATED = 0.02;

  /** An approximate solution misses whole numbers by about this much. */
  private static final double NOISE = 0.02;

  /** A blossom whose slack is below this is worth improving. */
  private static final double PROMISING = 0.4;

  /** The shrunk graphs that are searched, each with a further share of its whole edges drawn in. */
  private static final int LEVELS = 2;

  private static final double SHARE = 0.35;

  public CombSeparator() {
    super(
        "comb",
        Trait.WITNESSED,
        Trait.HOLDS_FOR_CORE,
        Trait.WITHOUT_LEAVES,
        Trait.LAST_RESORT,
        Trait.SURVIVABILITY_LINK);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    CapacityGraph pairs = support.graph();
    CombTightening tightening = new CombTightening(support);
    SplittableRandom random =
        new SplittableRandom(Double.hashCode(pairs.capacityOf(pair -> pair % 2 == 0)));
    Partition groups = Partition.byLabel(pairs.size(), cluster -> cluster);
    Set<Comb> combs = new LinkedHashSet<>();
    for (int level = 0; level < LEVELS; level++) {
      groups =
          shrunk(
              pairs, level == 0 ? groups : groups.then(atRandom(pairs.contract(groups), random)));
      for (Comb comb : promising(support, groups, stop)) {
        if (!stop.stopped()) {
          tightening.tightened(comb, VIOLATED).ifPresent(combs::add);
        }
      }
    }
    return combs.stream().map(comb -> comb.cut(point.problem())).toList();
  }

  /** The blossoms of the shrunk graph that are violated or nearly so, as combs of clusters. */
  private static List<Comb> promising(CondensedSupport support, Partition groups, StopSignal stop) {
    CapacityGraph graph = support.graph().contract(groups);
    List<BitSet> parts = groups.parts();
    double[] own = support.surpluses();
    double[] surpluses = new double[graph.size()];
    for (int cluster = 0; cluster < own.length; cluster++) {
      surpluses[groups.partOf(cluster)] += own[cluster];
    }
    List<Comb> combs = new ArrayList<>();
    for (OddHandles.Blossom blossom :
        OddHandles.of(graph, surpluses, 1 + PROMISING, NOISE / 2, stop)) {
      List<BitSet> teeth = new ArrayList<>();
      for (int edge : blossom.teeth().stream().toArray()) {
        BitSet tooth = (BitSet) parts.get(graph.from(edge)).clone();
        tooth.or(parts.get(graph.to(edge)));
        teeth.add(tooth);
      }
      combs.add(new Comb(groups.verticesOf(blossom.handle()), teeth));
    }
    return combs;
  }

  /** Draws in a share of the whole edges, of which no two share a vertex. */
  private static Partition atRandom(CapacityGraph graph, SplittableRandom random) {
    int[] label = IntStream.range(0, graph.size()).toArray();
    BitSet touched = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (isFreeAndWhole(graph, edge, touched) && random.nextDouble() < SHARE) {
        drawIn(graph, edge, label, touched);
      }
    }
    return Partition.byLabel(label.length, vertex -> label[vertex]);
  }

  /**
   * Draws in whole edges whose ends together have a whole edge's worth to a third vertex, until
   * there are none. That is the rule of Padberg and Rinaldi (1990), and turns a path into one edge.
   */
  private static Partition shrunk(CapacityGraph pairs, Partition groups) {
    CapacityGraph graph = pairs.contract(groups);
    Neighbourhoods near = new Neighbourhoods(graph);
    int[] label = IntStream.range(0, graph.size()).toArray();
    BitSet touched = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (isFreeAndWhole(graph, edge, touched)) {
        int third = near.sharedNeighbour(graph.from(edge), graph.to(edge), 1 - NOISE);
        if (third >= 0 && !touched.get(third)) {
          drawIn(graph, edge, label, touched);
          touched.set(third);
        }
      }
    }
    return touched.isEmpty()
        ? groups
        : shrunk(pairs, groups.then(Partition.byLabel(label.length, vertex -> label[vertex])));
  }

  private static boolean isFreeAndWhole(CapacityGraph graph, int edge, BitSet touched) {
    return graph.capacity(edge) >= 1 - NOISE
        && !touched.get(graph.from(edge))
        && !touched.get(graph.to(edge));
  }

  private static void drawIn(CapacityGraph graph, int edge, int[] label, BitSet touched) {
    label[graph.to(edge)] = graph.from(edge);
    touched.set(graph.from(edge));
    touched.set(graph.to(edge));
  }
}
