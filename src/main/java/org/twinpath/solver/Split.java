package org.twinpath.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.cut.ClusterPairs;
import org.twinpath.cut.Cut;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;

/**
 * Whether two clusters are linked, x(V_i : V_j) = 0 or 1. Forbidding one link gains next to
 * nothing, since the LP moves to a near-parallel one; this forbids them all.
 */
record Split(Cut apart, Cut linked) {
  private static final double FRACTIONAL = 1e-3;

  /** Splits that cut off {@code point} on both sides, the most fractional first. */
  static List<Split> candidates(FractionalPoint point, int most) {
    Problem problem = point.problem();
    CapacityGraph pairs = ClusterPairs.of(point);
    return IntStream.range(0, pairs.edgeCount())
        .filter(pair -> Math.abs(pairs.capacity(pair) - 0.5) < 0.5 - FRACTIONAL)
        .boxed()
        .sorted(Comparator.comparingDouble(pair -> Math.abs(pairs.capacity(pair) - 0.5)))
        .limit(most)
        .map(
            pair ->
                Cut.builder()
                    .between(problem.sitesOf(pairs.from(pair)), problem.sitesOf(pairs.to(pair)), 1))
        .map(sum -> new Split(sum.atMost(0), sum.atLeast(1)))
        .toList();
  }
}
