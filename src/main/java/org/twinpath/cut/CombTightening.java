package org.twinpath.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.twinpath.cut.Witness.Comb;
import org.twinpath.model.FractionalPoint;

/**
 * Makes a comb more violated by moving single clusters into and out of its handle and teeth, in the
 * manner of Applegate, Bixby, Chvátal and Cook (2006). It takes the best move even if that gains
 * nothing, and makes each move once, so it can cross the plateaus that paths of whole links form.
 */
final class CombTightening {
  /** The search ends after this many moves without a better comb. */
  private static final int PATIENCE = 12;

  /** A comb counts as better if it is more violated by this much. */
  private static final double GAIN = 0.01;

  /** The handle's number among the sets. The teeth follow it. */
  private static final int HANDLE = 0;

  private static final int NO_TOOTH = 0;

  private final Neighbourhoods near;
  private final CondensedSupport support;
  private final double[] degrees;
  private final double[] surpluses;
  private final int[] toothOf;

  /** The comb's sets, and for each the clusters that have entered or left it. */
  private BitSet[] sets = {};

  private BitSet[] moved = {};

  /** A cluster that enters or leaves a set, and by how much that raises the comb's left side. */
  private record Move(int set, int cluster, double change) {}

  /** No move that adds a whole link's worth is made. */
  private static final Move NONE = new Move(-1, -1, 1);

  CombTightening(CondensedSupport support) {
    this.support = support;
    near = new Neighbourhoods(support.graph());
    degrees = support.graph().degrees();
    surpluses = support.surpluses();
    toothOf = new int[degrees.length];
  }

  /** The best comb met, if it is violated by {@code least}. None if the teeth given overlap. */
  Optional<Comb> tightened(Comb start, double least) {
    if (!load(start)) {
      return Optional.empty();
    }
    double slack = slack();
    double bestSlack = slack;
    Comb best = start;
    for (int idle = 0; idle < PATIENCE; idle++) {
      Move move = bestMove();
      if (move.set() == NONE.set()) {
        break;
      }
      sets[move.set()].flip(move.cluster());
      moved[move.set()].set(move.cluster());
      if (move.set() != HANDLE) {
        toothOf[move.cluster()] = sets[move.set()].get(move.cluster()) ? move.set() : NO_TOOTH;
      }
      slack += move.change();
      if (slack < bestSlack - GAIN) {
        bestSlack = slack;
        idle = -1;
        best =
            new Comb(
                copy(sets[HANDLE]), Arrays.stream(sets).skip(1).map(CombTightening::copy).toList());
      }
    }
    return bestSlack <= -least ? Optional.of(best) : Optional.empty();
  }

  private boolean load(Comb comb) {
    sets = new BitSet[1 + comb.teeth().size()];
    moved = new BitSet[sets.length];
    Arrays.setAll(sets, set -> copy(set == HANDLE ? comb.handle() : comb.teeth().get(set - 1)));
    Arrays.setAll(moved, set -> new BitSet());
    Arrays.fill(toothOf, NO_TOOTH);
    for (int tooth = 1; tooth < sets.length; tooth++) {
      for (int v = sets[tooth].nextSetBit(0); v >= 0; v = sets[tooth].nextSetBit(v + 1)) {
        if (toothOf[v] != NO_TOOTH) {
          return false;
        }
        toothOf[v] = tooth;
      }
      if (!keepsSide(tooth, true, -1) || !keepsSide(tooth, false, -1)) {
        return false;
      }
    }
    return true;
  }

  /** The comb's left side less its right. */
  private double slack() {
    double slack = -3.0 * (sets.length - 1) - 1;
    for (int set = 0; set < sets.length; set++) {
      for (int v = sets[set].nextSetBit(0); v >= 0; v = sets[set].nextSetBit(v + 1)) {
        slack += alone(set, v) - near.into(v, sets[set]);
      }
    }
    return slack;
  }

  /** What a cluster adds to the left side in a set that has none of its neighbours. */
  private double alone(int set, int cluster) {
    return degrees[cluster] + (set == HANDLE ? surpluses[cluster] : 0);
  }

  private Move bestMove() {
    Move best = NONE;
    for (int set = 0; set < sets.length; set++) {
      for (int v = sets[set].nextSetBit(0); v >= 0; v = sets[set].nextSetBit(v + 1)) {
        best = better(best, set, v);
        for (int other : near.of(v)) {
          best = sets[set].get(other) ? best : better(best, set, other);
        }
      }
    }
    return best;
  }

  private Move better(Move soFar, int set, int cluster) {
    if (moved[set].get(cluster)) {
      return soFar;
    }
    double entering = alone(set, cluster) - 2 * near.into(cluster, sets[set]);
    double change = sets[set].get(cluster) ? -entering : entering;
    return change < soFar.change() - FractionalPoint.ZERO && mayMove(set, cluster)
        ? new Move(set, cluster, change)
        : soFar;
  }

  /** Teeth stay disjoint, and each keeps a protected cluster inside the handle and one outside. */
  private boolean mayMove(int set, int cluster) {
    int own = toothOf[cluster];
    if (own == NO_TOOTH || (set != HANDLE && set != own)) {
      return own == NO_TOOTH;
    }
    return keepsSide(own, sets[HANDLE].get(cluster), cluster);
  }

  /**
   * Whether a tooth has a protected cluster, other than {@code leaving}, on this side of the
   * handle.
   */
  private boolean keepsSide(int tooth, boolean inside, int leaving) {
    for (int v = sets[tooth].nextSetBit(0); v >= 0; v = sets[tooth].nextSetBit(v + 1)) {
      if (v != leaving && sets[HANDLE].get(v) == inside && support.isProtected(v)) {
        return true;
      }
    }
    return false;
  }

  private static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }
}
