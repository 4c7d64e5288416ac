package org.twinpath.heuristic.internal.ring;

import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.model.StopSignal;

/**
 * Sequential 2-opt and 3-opt moves on a ring (Lin, 1965), which include moving any stretch
 * elsewhere, as Or-opt does. Candidates come from neighbour lists under the gain criterion of Lin
 * and Kernighan (1973), whose names t1 to t6 are used. Sites stay as they are.
 *
 * <p>With a depth above one it is their method, on 3-opt moves as in Helsgaun (2000): where no move
 * gains, the most promising is made all the same and the search goes on from its last link.
 */
public final class ThreeOpt {
  /** The neighbours tried at each level; a move costs up to its square. */
  private static final int BREADTH = 6;

  /** The ways in which three links are joined again. */
  private enum Move {
    TWO_REVERSALS,
    RELOCATION,
    REVERSED_RELOCATION
  }

  private final Neighbours neighbours;
  private final ClusterSet queue;
  private final Ring ring;
  private final ClusterSet changed;
  private final int depth;

  /** The ends of the links that the chain has added, which it must not break again. */
  private final int[] added;

  private int addedEnds;

  /**
   * The most promising move without a gain: what it has saved before its last link, and t3 to t6.
   */
  private long promise;

  private Move promisingMove = Move.RELOCATION;
  private final int[] promising = new int[4];

  /** Works on {@code ring}, and adds to {@code changed} the ends of the links that it replaces. */
  public ThreeOpt(Ring ring, Neighbours neighbours, ClusterSet changed, int depth) {
    this.ring = ring;
    this.neighbours = neighbours;
    this.changed = changed;
    this.depth = depth;
    queue = new ClusterSet(ring.size());
    added = new int[4 * depth];
  }

  /** Applies gainful moves that start at these clusters or at the ends of earlier moves. */
  public void descend(ClusterSet starts, StopSignal stop) {
    queue.addAll(starts);
    while (!queue.isEmpty() && !stop.stopped()) {
      int t1 = queue.takeLast();
      long before = ring.cost();
      int mark = ring.mark();
      boolean moved = improve(t1, ring.next(t1)) || improve(t1, ring.previous(t1));
      assert moved == (ring.cost() < before) : "A move mispredicted its gain";
      ring.collectChanges(mark, queue);
      ring.collectChanges(mark, changed);
    }
  }

  private boolean improve(int t1, int second) {
    int mark = ring.mark();
    int t2 = second;
    long gain = ring.link(t1, t2);
    addedEnds = 0;
    for (int level = 1; !extend(t1, t2, gain); level++) {
      if (promise == 0 || level == depth) {
        ring.undoTo(mark);
        return false;
      }
      apply(promisingMove, t1, t2, promising[0], promising[1], promising[2], promising[3]);
      added[addedEnds++] = t2;
      System.arraycopy(promising, 0, added, addedEnds, 3);
      addedEnds += 3;
      t2 = promising[3];
      gain = promise;
    }
    return true;
  }

  /** Makes a move that breaks t1–t2 and ends the chain with a gain, or notes the most promising. */
  private boolean extend(int t1, int t2, long removed) {
    promise = 0;
    boolean forward = ring.next(t1) == t2;
    int[] near = neighbours.of(t2);
    int breadth = Math.min(BREADTH, near.length);
    for (int rank = 0; rank < breadth && neighbours.bound(t2, rank) < removed; rank++) {
      int t3 = near[rank];
      long gain = removed - ring.link(t2, t3);
      if (gain > 0
          && t3 != t1
          && t3 != ring.step(t2, forward)
          && (reverse(t1, t2, t3, gain, forward) || relocate(t1, t2, t3, gain, forward))) {
        return true;
      }
    }
    return false;
  }

  /** Breaks the link before t3, which is a 2-opt move, and perhaps follows it with a second. */
  private boolean reverse(int t1, int t2, int t3, long gainSoFar, boolean forward) {
    int t4 = ring.step(t3, !forward);
    long gain = gainSoFar + ring.link(t3, t4);
    if (gain > ring.link(t4, t1)) {
      ring.exchange(t1, t2, t4, t3);
      return true;
    }
    int[] near = neighbours.of(t4);
    int breadth = Math.min(BREADTH, near.length);
    for (int rank = 0; rank < breadth && neighbours.bound(t4, rank) < gain; rank++) {
      int t5 = near[rank];
      long left = gain - ring.link(t4, t5);
      if (left <= 0 || t5 == t1 || t5 == t3) {
        continue;
      }
      int t6 = ring.step(t5, ring.between(t2, t5, t4, forward) == forward);
      if (t6 != t4 && closes(Move.TWO_REVERSALS, left, t1, t2, t3, t4, t5, t6)) {
        return true;
      }
    }
    return false;
  }

  /** Breaks the link after t3, which closes t2 to t3 into a loop, and opens that loop at t5. */
  private boolean relocate(int t1, int t2, int t3, long gainSoFar, boolean forward) {
    int t4 = ring.step(t3, forward);
    long gain = gainSoFar + ring.link(t3, t4);
    int[] near = neighbours.of(t4);
    int breadth = t4 == t1 ? 0 : Math.min(BREADTH, near.length);
    for (int rank = 0; rank < breadth && neighbours.bound(t4, rank) < gain; rank++) {
      int t5 = near[rank];
      long left = gain - ring.link(t4, t5);
      if (left <= 0 || t5 == t3 || !ring.between(t2, t5, t3, forward)) {
        continue;
      }
      if (closes(Move.RELOCATION, left, t1, t2, t3, t4, t5, ring.step(t5, forward))
          || (t5 != t2
              && closes(
                  Move.REVERSED_RELOCATION, left, t1, t2, t3, t4, t5, ring.step(t5, !forward)))) {
        return true;
      }
    }
    return false;
  }

  /** Makes the move if the link t6–t1 leaves it a gain. */
  private boolean closes(Move move, long left, int t1, int t2, int t3, int t4, int t5, int t6) {
    long gain = left + ring.link(t5, t6);
    if (gain > ring.link(t6, t1)) {
      apply(move, t1, t2, t3, t4, t5, t6);
      return true;
    }
    if (depth > 1 && gain > promise && !isAdded(t5, t6) && !isAdded(t3, t4)) {
      promise = gain;
      promisingMove = move;
      promising[0] = t3;
      promising[1] = t4;
      promising[2] = t5;
      promising[3] = t6;
    }
    return false;
  }

  private boolean isAdded(int a, int b) {
    for (int end = 0; end < addedEnds; end++) {
      if (added[end] == a && added[end ^ 1] == b) {
        return true;
      }
    }
    return false;
  }

  private void apply(Move move, int t1, int t2, int t3, int t4, int t5, int t6) {
    switch (move) {
      case TWO_REVERSALS -> {
        ring.exchange(t1, t2, t4, t3);
        ring.exchange(t1, t4, t6, t5);
      }
      case RELOCATION -> {
        ring.exchange(t1, t2, t3, t4);
        ring.exchange(t1, t3, t6, t5);
        ring.exchange(t3, t5, t2, t4);
      }
      case REVERSED_RELOCATION -> {
        ring.exchange(t1, t2, t6, t5);
        ring.exchange(t2, t5, t3, t4);
      }
    }
  }
}
