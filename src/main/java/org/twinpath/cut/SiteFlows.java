package org.twinpath.cut;

import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.graph.Transshipment;
import org.twinpath.model.FractionalPoint;

/**
 * Flows between two clusters on a support, where each site sends or receives in proportion to y.
 */
final class SiteFlows {
  private final Support support;
  private final Transshipment flows;

  /** Flows that avoid the vertices marked as {@code lost}. */
  SiteFlows(Support support, boolean[] lost) {
    this.support = support;
    FractionalPoint point = support.point();
    int[] links =
        IntStream.range(0, point.linkCount())
            .filter(
                link ->
                    !lost[support.vertex(point.from(link))]
                        && !lost[support.vertex(point.to(link))])
            .toArray();
    flows =
        new Transshipment(
            support.size(),
            IntStream.of(links).map(link -> support.vertex(point.from(link))).toArray(),
            IntStream.of(links).map(link -> support.vertex(point.to(link))).toArray(),
            IntStream.of(links).mapToDouble(point::linkValue).toArray());
  }

  /**
   * If the flow from one cluster to the other falls short of {@code demand} by more than {@code
   * margin}, the fewest vertices on the first one's side of a minimum cut.
   */
  Optional<boolean[]> bottleneck(int from, int to, double demand, double margin) {
    support.supply(flows, vertex -> vertex, from, demand);
    support.supply(flows, vertex -> vertex, to, -demand);
    boolean blocked = flows.route(margin) > margin;
    support.supply(flows, vertex -> vertex, from, -demand);
    support.supply(flows, vertex -> vertex, to, demand);
    return blocked ? Optional.of(flows.bottleneck()) : Optional.empty();
  }
}
