package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.GusfieldCutTree;
import org.twinpath.graph.VertexCut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Blossoms on clusters, the F-partitions whose parts are single clusters. Let s(H) be the degree
 * that a set H of clusters has beyond two each. Then x(δ(H)) + s(H) is even, so for an odd set F of
 * cluster pairs that leave H,
 *
 * <pre>x(δ(H) \ F) + Σ_F (1 − x(V_i : V_j)) + s(H) ≥ 1</pre>
 *
 * <p>Exact, by the method of Letchford, Reinelt and Theis (2008): some cut of the Gomory–Hu tree
 * under the weights min(x, 1 − x) is the handle of a most violated one. k minimum cuts.
 */
public final class BlossomSeparator implements Separator {
  /** Weaker ones fill the LP and gain nothing. */
  private static final double VIOLATED = 0.02;

  @Override
  public String name() {
    return "blossom";
  }

  @Override
  public boolean supports(Problem problem) {
    return true;
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    CapacityGraph pairs = ClusterPairs.of(point);
    // One more vertex, which no handle holds, takes up the excess degrees.
    int outside = pairs.size();
    CapacityGraph.Builder weights = CapacityGraph.undirected(outside + 1);
    for (int pair = 0; pair < pairs.edgeCount(); pair++) {
      addIfPositive(
          weights,
          pairs.from(pair),
          pairs.to(pair),
          Math.min(pairs.capacity(pair), 1 - pairs.capacity(pair)));
    }
    double[] degrees = pairs.degrees();
    for (int cluster = 0; cluster < outside; cluster++) {
      addIfPositive(weights, cluster, outside, degrees[cluster] - 2);
    }
    boolean noExcess = Arrays.stream(degrees).sum() < 2 * outside + VIOLATED / 2;
    List<Cut> cuts = new ArrayList<>();
    for (VertexCut cut : GusfieldCutTree.cuts(weights.build(), stop::stopped)) {
      if (stop.stopped()) {
        break;
      }
      BitSet handle = (BitSet) cut.side().clone();
      boolean larger = 2 * handle.cardinality() > outside;
      if (noExcess ? larger : handle.get(outside)) {
        handle.flip(0, outside);
      }
      handle.clear(outside);
      teeth(pairs, handle, cut.capacity())
          .ifPresent(teeth -> cuts.add(blossom(problem, pairs, handle, teeth)));
    }
    return cuts;
  }

  private static void addIfPositive(CapacityGraph.Builder graph, int u, int v, double weight) {
    if (weight > FractionalPoint.ZERO) {
      graph.add(u, v, weight);
    }
  }

  /** The pairs above one half, made odd by the pair nearest to it, if that violates the blossom. */
  private static Optional<BitSet> teeth(CapacityGraph pairs, BitSet handle, double weight) {
    BitSet teeth = new BitSet();
    int nearest = -1;
    double change = Double.POSITIVE_INFINITY;
    for (int pair = 0; weight < 1 && pair < pairs.edgeCount(); pair++) {
      if (pairs.leaves(pair, handle)) {
        teeth.set(pair, pairs.capacity(pair) > 0.5);
        if (Math.abs(1 - 2 * pairs.capacity(pair)) < change) {
          change = Math.abs(1 - 2 * pairs.capacity(pair));
          nearest = pair;
        }
      }
    }
    boolean odd = teeth.cardinality() % 2 == 1;
    if (weight + (odd ? 0 : change) > 1 - VIOLATED) {
      return Optional.empty();
    }
    if (!odd) {
      teeth.flip(nearest);
    }
    // With one tooth it follows from a cutset.
    return teeth.cardinality() >= 3 ? Optional.of(teeth) : Optional.empty();
  }

  /** s(H) is written site by site, as x(δ(u)) − 2 y_u, which the LP holds as one variable. */
  private static Cut blossom(Problem problem, CapacityGraph pairs, BitSet handle, BitSet teeth) {
    int[] sites =
        handle.stream().flatMap(cluster -> Arrays.stream(problem.sitesOf(cluster))).toArray();
    Cut.Builder cut = Cut.builder().leaving(sites, 1).sites(sites, -2);
    for (int site : sites) {
      cut.leaving(new int[] {site}, 1);
    }
    teeth.stream()
        .forEach(
            pair ->
                cut.between(
                    problem.sitesOf(pairs.from(pair)), problem.sitesOf(pairs.to(pair)), -2));
    return cut.atLeast(1 - teeth.cardinality());
  }
}
