package org.twinpath.thesis.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.cut.CondensedSupport;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.GusfieldCutTree;
import org.twinpath.graph.VertexCut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;

/**
 * F-partitions, (3.10) of Coelho (2012): x(δ(Q_1, …, Q_t) \ F) ≥ t − ⌈|F| / 2⌉, for a partition of
 * the clusters and an odd set F of cluster pairs that leave Q_1. It is half the sum of the cutsets
 * of Q_2 to Q_t and of "a pair has at most one link" over F, rounded up, so it holds whichever
 * failure the network survives.
 *
 * <p>The heuristic of Kerivin, Mahjoub and Nocq (2004). Each cut of the Gomory–Hu tree under the
 * weights 1 − x is rich in pairs near 1. One side is Q_1, each cluster of the other is a part of
 * its own, and F is the heaviest pairs across: O(k⁴) for k clusters.
 */
public final class FPartitionSeparator extends CutFamily {
  public static final String NAME = "f-partition";

  public FPartitionSeparator() {
    super(NAME, Trait.SURVIVABILITY_LINK);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    CondensedSupport support = new CondensedSupport(point);
    CapacityGraph graph = support.graph();
    CapacityGraph complement = graph.withCapacities(pair -> Math.max(0, 1 - graph.capacity(pair)));
    List<Cut> cuts = new ArrayList<>();
    for (VertexCut cut :
        GusfieldCutTree.cutsBelow(complement, Double.POSITIVE_INFINITY, stop::stopped)) {
      if (stop.stopped()) {
        break;
      }
      BitSet beyond = (BitSet) cut.side().clone();
      beyond.flip(0, graph.size());
      mostViolated(support, cut.side()).ifPresent(cuts::add);
      mostViolated(support, beyond).ifPresent(cuts::add);
    }
    return cuts;
  }

  /** Of the inequalities in which each of {@code singles} is a part and the rest is Q_1. */
  private static Optional<Cut> mostViolated(CondensedSupport support, BitSet singles) {
    CapacityGraph graph = support.graph();
    List<Integer> across =
        IntStream.range(0, graph.edgeCount())
            .filter(pair -> graph.leaves(pair, singles))
            .boxed()
            .sorted(Comparator.comparingDouble(pair -> -graph.capacity(pair)))
            .toList();
    if (across.isEmpty()) {
      return Optional.empty();
    }
    // Two more pairs in F lower the right side by 1 and the left by their values.
    int size = 1;
    while (size + 2 <= across.size()
        && graph.capacity(across.get(size)) + graph.capacity(across.get(size + 1)) > 1) {
      size += 2;
    }
    List<Integer> f = across.subList(0, size);
    int needed = singles.cardinality() + 1 - (size + 1) / 2;
    double value =
        graph.capacityOf(pair -> singles.get(graph.from(pair)) || singles.get(graph.to(pair)))
            - f.stream().mapToDouble(graph::capacity).sum();
    if (value > needed - CondensedSupport.MIN_VIOLATION) {
      return Optional.empty();
    }
    int[] sites = support.problem().sitesOf(singles);
    Cut.Builder cut = Cut.builder().inside(sites, 1).leaving(sites, 1);
    for (int pair : f) {
      cut.between(
          support.problem().sitesOf(graph.from(pair)),
          support.problem().sitesOf(graph.to(pair)),
          -1);
    }
    return Optional.of(cut.atLeast(needed));
  }
}
