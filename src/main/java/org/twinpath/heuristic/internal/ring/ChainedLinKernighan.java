package org.twinpath.heuristic.internal.ring;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.model.StopSignal;

/**
 * The chained Lin–Kernighan method (Martin, Otto and Felten, 1991), which orders the clusters of a
 * ring and leaves their sites. It kicks the ring by a double bridge among near clusters, descends
 * around the kick, and takes both back if the ring has become costlier. The time of a kick hardly
 * grows with the ring.
 */
public final class ChainedLinKernighan {
  private static final int DEPTH = 10;

  /**
   * The kick's clusters lie at the ends of random walks of this many steps along the neighbours.
   */
  private static final int WALK = 12;

  private static final int BRIDGE_LINKS = 4;

  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final Ring ring;
  private final ClusterSet kicked;
  private final ThreeOpt descent;

  public ChainedLinKernighan(SearchSpace space, Neighbours neighbours, SplittableRandom random) {
    this.neighbours = neighbours;
    this.random = random;
    ring = new Ring(space);
    kicked = new ClusterSet(ring.size());
    descent = new ThreeOpt(ring, neighbours, new ClusterSet(ring.size()), DEPTH);
  }

  /** A ring that is no costlier than {@code start}. */
  public SearchState improve(SearchState start, long kicks, StopSignal stop) {
    ring.load(start);
    descent.descend(ClusterSet.all(ring.size()), stop);
    for (long done = 0; done < kicks && !stop.stopped(); done++) {
      ring.keep();
      long before = ring.cost();
      kick();
      ring.collectChanges(0, kicked);
      descent.descend(kicked, stop);
      kicked.clear();
      if (ring.cost() > before) {
        ring.undoTo(0);
      }
    }
    return ring.state();
  }

  /** Turns the stretches A B C D into A D C B, unless the walks give no four links apart. */
  private void kick() {
    int origin = random.nextInt(ring.size());
    int[] places = new int[BRIDGE_LINKS];
    Arrays.setAll(places, i -> ring.placeOf(i == 0 ? origin : walkFrom(origin)));
    Arrays.sort(places);
    int[] last = new int[BRIDGE_LINKS];
    int[] first = new int[BRIDGE_LINKS];
    for (int i = 0; i < BRIDGE_LINKS; i++) {
      last[i] = ring.at(places[i]);
      first[i] = ring.next(last[i]);
      int length =
          i == 0 ? ring.size() + places[0] - places[BRIDGE_LINKS - 1] : places[i] - places[i - 1];
      if (length < 2 || ring.link(last[i], first[i]) < 0) {
        return;
      }
    }
    // All three stretches are reversed together, and then each back by itself.
    ring.exchange(last[0], first[0], last[3], first[3]);
    ring.exchange(last[0], last[3], first[2], last[2]);
    ring.exchange(last[3], last[2], first[1], last[1]);
    ring.exchange(last[2], last[1], first[0], first[3]);
  }

  private int walkFrom(int origin) {
    int cluster = origin;
    for (int step = 0; step < WALK && neighbours.of(cluster).length > 0; step++) {
      cluster = neighbours.of(cluster)[random.nextInt(neighbours.of(cluster).length)];
    }
    return cluster;
  }
}
