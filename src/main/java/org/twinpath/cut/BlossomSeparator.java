package org.twinpath.cut;

import java.util.BitSet;
import java.util.List;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Blossoms on clusters, the F-partitions whose parts are single clusters. Let s(H) be the degree
 * that a set H of clusters has beyond two each. Then x(δ(H)) + s(H) is even, so for an odd set F of
 * cluster pairs that leave H,
 *
 * <pre>x(δ(H) \ F) + Σ_F (1 − x(V_i : V_j)) + s(H) ≥ 1</pre>
 *
 * <p>Exact, by {@link OddHandles}, in k minimum cuts.
 */
public final class BlossomSeparator extends CutFamily {
  /** Weaker ones fill the LP and gain nothing. */
  private static final double VIOLATED = 0.02;

  /** A pair that is this near to a whole number counts as whole. */
  private static final double NOISE = 0.002;

  public BlossomSeparator() {
    super(
        "blossom",
        Trait.WITNESSED,
        Trait.HOLDS_FOR_CORE,
        Trait.WITHOUT_LEAVES,
        Trait.LAST_RESORT,
        Trait.SURVIVABILITY_LINK);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    CondensedSupport support = new CondensedSupport(point);
    CapacityGraph pairs = support.graph();
    return OddHandles.of(pairs, support.surpluses(), 1 - VIOLATED, NOISE, stop).stream()
        .map(found -> blossom(problem, pairs, found.handle(), found.teeth()))
        .toList();
  }

  private static Cut blossom(Problem problem, CapacityGraph pairs, BitSet handle, BitSet teeth) {
    List<Link> leaving =
        teeth.stream().mapToObj(pair -> new Link(pairs.from(pair), pairs.to(pair))).toList();
    return new Witness.Blossom(handle, leaving).cut(problem);
  }
}
