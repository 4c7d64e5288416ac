package org.twinpath.heuristic.internal.ring;

import java.util.SplittableRandom;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.InsertionBounds;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Walk;
import org.twinpath.model.StopSignal;

/**
 * Ruin and recreate on rings (Schrimpf et al., 2000). A step removes strings, perhaps after a
 * random 2-opt move, inserts their clusters again, and descends around what changed.
 */
public final class RingWalk implements Walk {
  /** The share of steps that begin with a 2-opt move; insertions alone seldom reverse a stretch. */
  private static final double TWIST = 0.3;

  /** The longest string removed at each new link of that move, to let it settle. */
  private static final int TWIST_STRING = 4;

  /**
   * A descent seldom saves more than this many typical links. It is skipped where the ring would be
   * rejected even after such a saving.
   */
  private static final double MARGIN = 2;

  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final Ring current;
  private final Ring trial;
  private final OpenRing open;
  private final StringRemoval removal;
  private final RingInsertion insertion;
  private final RingSites sites;
  private final ThreeOpt threeOpt;
  private final ClusterSet changed;
  private final ClusterSet relinked;
  private long margin;

  public RingWalk(SearchSpace space, InsertionBounds bounds, SplittableRandom random) {
    this.random = random;
    neighbours = bounds.neighbours();
    current = new Ring(space);
    trial = new Ring(space);
    open = new OpenRing(space, trial);
    changed = new ClusterSet(trial.size());
    relinked = new ClusterSet(trial.size());
    removal = new StringRemoval(trial, open, neighbours, random);
    insertion = new RingInsertion(space, bounds, open, random);
    sites = new RingSites(space, trial);
    threeOpt = new ThreeOpt(trial, neighbours, relinked, 1);
  }

  @Override
  public void load(SearchState state) {
    current.load(state);
    margin = (long) (MARGIN * state.typicalLink());
  }

  /** The local optimum that 3-opt and the choice of sites reach from a ring. */
  public SearchState descend(SearchState state) {
    trial.load(state);
    changed.addAll(ClusterSet.all(trial.size()));
    sites.improve(changed);
    descend();
    return trial.state();
  }

  @Override
  public void step(long limit) {
    trial.copy(current);
    ruin(random.nextInt(trial.size()));
    insertion.insertAll();
    open.close(current, changed);
    sites.improve(changed);
    if (trial.cost() != current.cost() && trial.cost() <= limit + margin) {
      descend();
    }
    changed.clear();
    if (trial.cost() <= limit) {
      current.copy(trial);
    }
  }

  private void ruin(int seed) {
    int[] near = neighbours.of(seed);
    if (near.length > 0 && random.nextDouble() < TWIST) {
      int other = near[random.nextInt(1 + random.nextInt(near.length))];
      boolean forward = random.nextBoolean();
      int afterSeed = trial.step(seed, forward);
      int afterOther = trial.step(other, forward);
      if (other != afterSeed
          && seed != afterOther
          && trial.link(seed, afterSeed) >= 0
          && trial.link(other, afterOther) >= 0) {
        trial.exchange(seed, afterSeed, other, afterOther);
        open.open();
        removal.removeString(seed, TWIST_STRING);
        removal.removeString(afterOther, TWIST_STRING);
        return;
      }
    }
    open.open();
    removal.removeAround(seed);
  }

  private void descend() {
    while (!changed.isEmpty()) {
      threeOpt.descend(changed, StopSignal.NEVER);
      changed.clear();
      long before = trial.cost();
      sites.improve(relinked);
      if (trial.cost() < before) {
        changed.addAll(relinked);
      }
      relinked.clear();
    }
  }

  @Override
  public long cost() {
    return current.cost();
  }

  @Override
  public SearchState state() {
    return current.state();
  }
}
