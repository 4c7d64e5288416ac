package org.twinpath.solver.internal.presolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.twinpath.model.Link;

/**
 * Contracts chains of junctions. A network without dead ends has both links of a junction that has
 * two, or neither, and the loss of that junction is like the loss of either link. So one link can
 * stand for both, unless its ends are linked already or lie in one cluster: a problem has no place
 * for such a link.
 */
final class Chains {
  /** By site and neighbour, the links of the whole that lie between them. */
  private final Map<Integer, Map<Integer, List<Link>>> between = new TreeMap<>();

  private final Set<Integer> removed = new HashSet<>();

  /** Removes no more than {@code most} junctions. */
  Chains(List<Link> links, IntPredicate isJunction, IntUnaryOperator clusterOf, int most) {
    links.forEach(link -> join(link.from(), link.to(), new ArrayList<>(List.of(link))));
    for (int site : List.copyOf(between.keySet())) {
      Map<Integer, List<Link>> sides = at(site);
      if (sides.size() == 2 && isJunction.test(site) && removed.size() < most) {
        Iterator<Integer> ends = sides.keySet().iterator();
        int u = ends.next();
        int v = ends.next();
        if (clusterOf.applyAsInt(u) != clusterOf.applyAsInt(v) && !at(u).containsKey(v)) {
          join(u, v, joined(take(u, site), take(v, site)));
          between.remove(site);
          removed.add(site);
        }
      }
    }
  }

  /** The shorter goes into the longer, so that a long chain is not copied again and again. */
  private static List<Link> joined(List<Link> a, List<Link> b) {
    List<Link> longer = a.size() >= b.size() ? a : b;
    longer.addAll(a.size() >= b.size() ? b : a);
    return longer;
  }

  private List<Link> take(int site, int neighbour) {
    return Objects.requireNonNull(at(site).remove(neighbour));
  }

  private void join(int u, int v, List<Link> chain) {
    at(u).put(v, chain);
    at(v).put(u, chain);
  }

  private Map<Integer, List<Link>> at(int site) {
    return between.computeIfAbsent(site, key -> new TreeMap<>());
  }

  boolean hasRemoved(int site) {
    return removed.contains(site);
  }

  /** Visits each link that is left, with the links that it stands for. */
  void forEach(BiConsumer<Link, List<Link>> visitor) {
    between.forEach(
        (u, neighbours) ->
            neighbours.forEach(
                (v, chain) -> {
                  if (u < v) {
                    visitor.accept(new Link(u, v), chain);
                  }
                }));
  }
}
