package org.twinpath.heuristic.internal.mesh;

import java.util.SplittableRandom;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.InsertionBounds;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Walk;
import org.twinpath.model.StopSignal;

/**
 * Ruin and recreate on networks of any shape. A step damages the mesh, inserts the absent clusters,
 * augments the result until it survives failures, and descends around what changed.
 */
public final class MeshWalk implements Walk {
  /** How far augmentation may misjudge a weight, as a share of it. */
  private static final double NOISE = 0.6;

  /**
   * The choice of sites and the exchange of links each seldom save more than this many typical
   * links. They are skipped where the state would be rejected even after such a saving.
   */
  private static final double MARGIN = 2;

  private final SearchSpace space;
  private final Mesh mesh;
  private final MeshRuin ruin;
  private final MeshInsertion insertion;
  private final Augmentation augmentation;
  private final RedundantLinks redundant;
  private final MeshSites sites;
  private final LinkExchange exchange;
  private final ClusterSet absent;
  private final ClusterSet changed;
  private long margin;

  public MeshWalk(
      SearchSpace space, InsertionBounds bounds, boolean sitesFail, SplittableRandom random) {
    this.space = space;
    mesh = new Mesh(space);
    Blocks blocks = new Blocks(mesh, sitesFail);
    ruin = new MeshRuin(space, mesh, bounds.neighbours(), random);
    insertion = new MeshInsertion(space, bounds, mesh, random);
    augmentation = new Augmentation(space, mesh, bounds.neighbours(), blocks, random);
    redundant = new RedundantLinks(mesh, blocks);
    sites = new MeshSites(space, mesh);
    exchange = new LinkExchange(mesh, bounds.neighbours(), blocks);
    absent = new ClusterSet(mesh.size());
    changed = new ClusterSet(mesh.size());
  }

  @Override
  public void load(SearchState state) {
    mesh.load(state);
    margin = (long) (MARGIN * state.typicalLink());
  }

  /** The local optimum reached from a state that has all required links. */
  public SearchState descend(SearchState state) {
    mesh.load(state);
    changed.addAll(ClusterSet.all(mesh.size()));
    redundant.drop(changed, Long.MAX_VALUE);
    sites.improve(changed);
    exchange.descend(changed);
    changed.clear();
    return mesh.state();
  }

  @Override
  public void step(long limit) {
    long before = mesh.cost();
    ruin.apply(absent);
    insertion.insertAll(absent);
    mesh.collectChanges(0, changed);
    for (int i = 0; i < changed.size(); i++) {
      MeshStart.dropMissingLinks(space, mesh, changed.get(i));
    }
    augmentation.repair(NOISE, StopSignal.NEVER);
    mesh.collectChanges(0, changed);
    redundant.drop(changed, limit + 2 * margin);
    if (mesh.cost() != before && mesh.cost() <= limit + 2 * margin) {
      sites.improve(changed);
      if (mesh.cost() != before && mesh.cost() <= limit + margin) {
        exchange.descend(changed);
      }
    }
    changed.clear();
    if (mesh.cost() <= limit) {
      mesh.commit();
    } else {
      mesh.undoTo(0);
    }
  }

  @Override
  public long cost() {
    return mesh.cost();
  }

  @Override
  public SearchState state() {
    return mesh.state();
  }
}
