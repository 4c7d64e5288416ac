package org.twinpath.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The best few rings of different cost, from which new starts are bred. Annealing settles a ring's
 * details but seldom changes its outline, so outlines are searched by a population, as in the
 * memetic algorithm of Gutin and Karapetyan (2010).
 */
final class RingPool {
  /** The share of starts that are not bred, so that a pool that has converged still gets news. */
  private static final double FRESH = 0.2;

  private final int capacity;
  private final OrderCrossover crossover;
  private final SplittableRandom random;
  private final List<Layout> rings = new ArrayList<>();

  /** Holds up to {@code capacity} rings, at least two. */
  RingPool(SearchSpace space, int capacity, SplittableRandom random) {
    this.capacity = capacity;
    this.random = random;
    crossover = new OrderCrossover(space, random);
  }

  void add(Layout ring) {
    int at = 0;
    while (at < rings.size() && rings.get(at).isBetterThan(ring)) {
      at++;
    }
    if (at == rings.size() || ring.isBetterThan(rings.get(at))) {
      rings.add(at, ring);
    }
    if (rings.size() > capacity) {
      rings.remove(capacity);
    }
  }

  /** The best ring of a pool that is not empty. */
  Layout best() {
    return rings.get(0);
  }

  /** The child of two rings, or empty if a fresh start is due. */
  Optional<Layout> breed() {
    if (rings.size() < capacity || random.nextDouble() < FRESH) {
      return Optional.empty();
    }
    int one = random.nextInt(capacity);
    int other = (one + 1 + random.nextInt(capacity - 1)) % capacity;
    return Optional.of(crossover.breed(rings.get(one), rings.get(other)));
  }
}
