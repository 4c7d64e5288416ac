package org.twinpath.heuristic.internal.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Metric;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

class ChainedLinKernighanTest {
  private static final int SIDE = 18;

  /**
   * No link of a grid is shorter than its spacing, and with an even side a ring needs no longer
   * one.
   */
  @Test
  void findsTheShortestRingOfAGrid() {
    double[][] points = new double[SIDE * SIDE][];
    Arrays.setAll(points, i -> new double[] {100 * (i % SIDE), 100 * (i / SIDE)});
    Instance grid =
        new Instance(
            "grid",
            IntStream.range(0, points.length).mapToObj(i -> new Site("s" + i, "c" + i)).toList(),
            new DistanceCosts(Metric.EUC_2D, points));
    Problem problem = new Problem(grid, Survivability.SITE, Topology.RING);
    Encoding encoding = Encoding.of(problem, StopSignal.NEVER).orElseThrow();
    Neighbours neighbours = encoding.neighbours(StopSignal.NEVER);
    for (int seed = 0; seed < 3; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SearchState start = NearestNeighbourRing.build(encoding.space(), neighbours, random);
      Network ring =
          encoding.decode(
              new ChainedLinKernighan(encoding.space(), neighbours, random)
                  .improve(start, 2000, StopSignal.NEVER));

      assertThat(encoding.decode(start).cost()).isGreaterThan(ring.cost());
      assertThat(NetworkChecker.check(problem, ring).faults()).isEmpty();
      assertThat(ring.cost()).isEqualTo(100 * points.length);
    }
  }
}
