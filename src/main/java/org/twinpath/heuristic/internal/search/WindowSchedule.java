package org.twinpath.heuristic.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.mesh.PartitionCrossover;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;

/**
 * Decides the size and effort of the windows of a {@link WindowSearch} in each stage of a solve.
 * Efforts are in the nominal microseconds of {@link Portfolio}.
 */
final class WindowSchedule {
  private static final double START_BUDGET = 1e6;
  private static final double GUIDED_BUDGET = START_BUDGET / 10;

  /** Small, brief windows gain the most in a given time, while there is much to gain. */
  private static final int FIRST_SIZE = 40;

  private static final double FIRST_EFFORT = 3_000;
  private static final int MAX_SIZE = 120;
  private static final double MAX_EFFORT = 200_000;
  private static final double SIZE_GROWTH = 1.2;
  private static final double EFFORT_GROWTH = 1.7;

  /** About how many windows of one sweep hold a given cluster. */
  private static final double OVERLAP = 4;

  /** After this many sweeps in a row without a gain, more look pointless. */
  private static final int PATIENCE = 50;

  /** The same for rings that are crossed with the best, where windows may gain more. */
  private static final int RING_PATIENCE = 4;

  /** For each window of a ring that follows the relaxation during the proof. */
  private static final double GUIDED_EFFORT = 2000;

  /** Kicks for each cluster in ordering a ring, and in an open-ended run from nothing. */
  private static final long KICKS = 2;

  private static final long FRESH_KICKS = 10;

  private final Search search;
  private final Encoding encoding;
  private final SplittableRandom random;
  private final IncumbentExchange incumbent;
  private final WindowSearch windows;
  private final RingOrdering ordering;
  private final PartitionCrossover crossover;
  private final NetworkShape shape;
  private final int clusterCount;

  WindowSchedule(Search search, Encoding encoding, SplittableRandom random) {
    this.search = search;
    this.encoding = encoding;
    this.random = random;
    incumbent = new IncumbentExchange(search, encoding);
    shape = NetworkShape.of(search.problem());
    clusterCount = encoding.space().clusterCount();
    Neighbours neighbours = encoding.neighbours(search);
    windows = new WindowSearch(encoding.space(), neighbours, incumbent::trade, random, search);
    ordering = new RingOrdering(encoding, neighbours, random, search);
    crossover = new PartitionCrossover(encoding.space(), shape.sitesFail());
  }

  void run() {
    if (search.stopped()) {
      return;
    }
    SearchState known = search.stage() == Search.Stage.START ? null : incumbent.fetch();
    SearchState best = known == null ? windows.construct(shape) : known;
    FractionalPoint point = search.relaxation().orElse(null);
    switch (search.stage()) {
      case START -> sweep(reordered(best), isTour() ? 0 : START_BUDGET);
      case GUIDED -> {
        if (point != null && suitsRings(best)) {
          followRing(point, best, GUIDED_EFFORT);
        } else {
          sweep(point == null ? best : followMesh(point, best), GUIDED_BUDGET);
        }
      }
      case OPEN_ENDED -> persist(point, best);
    }
  }

  /** Whether only the order of a ring is sought. */
  private boolean isTour() {
    return shape == NetworkShape.RING && encoding.space().siteCount() == clusterCount;
  }

  /** Crosses the best ring with new ones while that gains, and then turns to the windows. */
  private void persist(@Nullable FractionalPoint point, SearchState start) {
    SearchState best = start;
    boolean singletons = encoding.space().siteCount() == clusterCount;
    int patience = isTour() ? PATIENCE : point != null || singletons ? RING_PATIENCE : 0;
    for (int fruitless = 0; fruitless < patience && suitsRings(best) && !search.stopped(); ) {
      SearchState found =
          point != null
              ? followRing(point, best, FIRST_EFFORT)
              : incumbent.trade(
                  crossover.combine(best, ordering.afresh(best, FRESH_KICKS * clusterCount)));
      fruitless = found.isBetterThan(best) ? 0 : fruitless + 1;
      best = found;
    }
    sweep(best, Double.POSITIVE_INFINITY);
  }

  private SearchState reordered(SearchState state) {
    return suitsRings(state)
        ? incumbent.trade(state.or(ordering.improve(state, KICKS * clusterCount)))
        : state;
  }

  /**
   * The best parts of a state and of a new ring that follows the point, polished with this effort
   * for each window.
   */
  private SearchState followRing(FractionalPoint point, SearchState best, double effort) {
    SearchState ring = ordering.follow(point, KICKS * clusterCount);
    ring = ring.or(ordering.improve(ring, KICKS * clusterCount / 2));
    if (encoding.space().siteCount() > clusterCount && ring.isValid()) {
      ring = windows.sweepApart(ring, NetworkShape.RING, FIRST_SIZE, effort);
    }
    return incumbent.trade(crossover.combine(best, ring));
  }

  /** A state that follows the point, if its support fits a table and that does better. */
  private SearchState followMesh(FractionalPoint point, SearchState best) {
    int[][] sites = RelaxationGuide.supportOf(encoding, point);
    if (Arrays.stream(sites).mapToInt(some -> some.length).sum() > TableSchedule.MAX_SITES) {
      return best;
    }
    return best.or(RelaxationGuide.build(encoding, point, sites, random, search, GUIDED_BUDGET));
  }

  /** Sweeps with ever larger windows and efforts. */
  private void sweep(SearchState start, double budget) {
    SearchState best = start;
    double size = FIRST_SIZE;
    double effort = FIRST_EFFORT;
    int fruitless = 0;
    while (windows.spent() < budget && fruitless < PATIENCE && !search.stopped()) {
      NetworkShape swept = effort < MAX_EFFORT && suitsRings(best) ? NetworkShape.RING : shape;
      SearchState found = windows.sweep(best, swept, (int) size, paced(effort, size), budget);
      fruitless = found.isBetterThan(best) ? 0 : fruitless + 1;
      best = found;
      size = Math.min(MAX_SIZE, size * SIZE_GROWTH);
      effort = Math.min(MAX_EFFORT, effort * EFFORT_GROWTH);
    }
  }

  /**
   * Whether to search rings only, at first. Where costs are distances, other shapes save little.
   * And a window that is no longer a ring can be searched only by the slower moves on meshes.
   */
  private boolean suitsRings(SearchState best) {
    Instance instance = search.problem().instance();
    return best.isRing()
        && best.isValid()
        && (shape == NetworkShape.RING
            || (instance.costs() instanceof DistanceCosts && instance.requirements().isEmpty()));
  }

  /** Lowers the effort of an open-ended run to one at which the sweep can end in time. */
  private double paced(double effort, double size) {
    if (search.stage() != Search.Stage.OPEN_ENDED) {
      return effort;
    }
    double windowsPerSweep = 1 + OVERLAP * clusterCount / size;
    return Math.min(effort, Math.max(FIRST_EFFORT, 1e6 * search.secondsLeft() / windowsPerSweep));
  }
}
