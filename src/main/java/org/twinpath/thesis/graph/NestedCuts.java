package org.twinpath.thesis.graph;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.PushRelabelCut;
import org.twinpath.graph.VertexCut;

/**
 * Collects cuts below a limit with the two devices of Koch and Martin (1998). <em>Nested cuts:</em>
 * the edges of a cut that was found are saturated, and the search is repeated. <em>Creep flow:</em>
 * edges without capacity get a tiny one, so that of the least cuts the one with fewest edges wins.
 *
 * <p>Many tiny capacities add up and could hide a light cut. So the graph without them decides
 * whether there is one, and the creep flow only chooses which.
 */
public final class NestedCuts {
  private final CapacityGraph graph;
  private final PushRelabelCut flows;
  private final Supplier<CapacityGraph> creepSource;
  private final double limit;
  private final BooleanSupplier stopped;
  private final Set<BitSet> sides = new LinkedHashSet<>();
  private @Nullable CapacityGraph creep;

  /** {@code creep} gives the tiny capacities, and is asked at most once. */
  public NestedCuts(
      CapacityGraph graph, Supplier<CapacityGraph> creep, double limit, BooleanSupplier stopped) {
    this.graph = graph;
    this.flows = new PushRelabelCut(graph);
    this.creepSource = creep;
    this.limit = limit;
    this.stopped = stopped;
  }

  /**
   * Adds light cuts with {@code source} on their side and {@code sink} beyond, if there are any.
   */
  public void collectBetween(int source, int sink) {
    collect(cuts -> cuts.between(source, sink));
  }

  /** Adds light cuts with {@code source} on their side, if there are any. */
  public void collectLeaving(int source) {
    collect(cuts -> cuts.leaving(source));
  }

  /** The sides of the cuts so far, in the order found. */
  public Set<BitSet> sides() {
    return sides;
  }

  private void collect(Function<PushRelabelCut, VertexCut> leastCut) {
    CapacityGraph current = graph;
    PushRelabelCut currentFlows = flows;
    while (!stopped.getAsBoolean()) {
      VertexCut least = leastCut.apply(currentFlows);
      if (least.capacity() >= limit) {
        return;
      }
      BitSet side = sparsest(current, least.side(), leastCut);
      sides.add(side);
      CapacityGraph before = current;
      current = before.withCapacities(e -> before.leaves(e, side) ? 2 * limit : before.capacity(e));
      if (current.capacityLeaving(side) < limit) {
        return; // No edge crosses it, so nothing would keep the search from finding it again.
      }
      currentFlows = new PushRelabelCut(current);
    }
  }

  private BitSet sparsest(
      CapacityGraph current, BitSet light, Function<PushRelabelCut, VertexCut> leastCut) {
    if (creep == null) {
      creep = creepSource.get();
    }
    if (creep.edgeCount() == 0) {
      return light;
    }
    BitSet sparse = leastCut.apply(new PushRelabelCut(current.plus(creep))).side();
    return current.capacityLeaving(sparse) < limit ? sparse : light;
  }
}
