package org.twinpath.generate;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.twinpath.model.LinkCosts;

/**
 * Nearest centres along the links of a sparse instance. Each new centre runs Dijkstra's search, no
 * further than it gains sites. A site that no centre reaches stays in the first cluster.
 */
final class CentresByRoute extends NearestCentres {
  private final TreeSet<Integer> farthestFirst;

  private record Reached(int site, double distance) {}

  CentresByRoute(LinkCosts costs) {
    super(costs);
    farthestFirst =
        new TreeSet<>(Comparator.<Integer>comparingDouble(s -> -distance[s]).thenComparing(s -> s));
    IntStream.range(0, distance.length).forEach(farthestFirst::add);
  }

  @Override
  int add(int centre, int newCluster) {
    PriorityQueue<Reached> open =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    move(centre, IS_CENTRE, newCluster);
    open.add(new Reached(centre, 0));
    while (!open.isEmpty()) {
      Reached next = open.remove();
      if (next.site() == centre || next.distance() == distance[next.site()]) {
        costs.forEachLink(
            next.site(),
            (other, cost) -> {
              if (next.distance() + cost < distance[other]) {
                move(other, next.distance() + cost, newCluster);
                open.add(new Reached(other, distance[other]));
              }
            });
      }
    }
    return farthestFirst.first();
  }

  private void move(int site, double newDistance, int newCluster) {
    farthestFirst.remove(site);
    distance[site] = newDistance;
    cluster[site] = newCluster;
    farthestFirst.add(site);
  }
}
