package org.twinpath.solver.internal.arc;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.model.Feature;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * What a problem with needs asks of a network, in the shape that its formulation takes.
 *
 * <p>Under duties the protected clusters form one group with the root, and a route back to the root
 * may run against the direction of a link that is {@link #isSpared spared}.
 *
 * @param terminals the clusters in need, and the {@link #SOURCES} in place of the sources
 * @param root a terminal, and of the first group if there is one
 * @param grouped the clusters of all groups. It is not to be changed
 */
record Demands(
    Problem problem,
    List<Integer> terminals,
    List<List<Integer>> groups,
    int root,
    Shape shape,
    BitSet grouped) {

  /** Which links have a direction. Directions give a far better bound on what is only connected. */
  enum Shape {
    /** One group holds every cluster in need, so the whole network is a core. */
    CORE,

    /**
     * The <em>core</em> is the block that holds the one group, and its links have no direction. The
     * rest of a network without needless links is trees, whose arcs point away from the core.
     */
    CORE_AND_TREES,

    /**
     * Bridges point away from the root, and each other block is strongly connected (Chimani,
     * Kandyba, Ljubić and Mutzel, 2010). A directed path then leads from the root to every site,
     * and from each site of a group to every other.
     */
    ORIENTED
  }

  /** The cluster that stands for all sources, since a network outside the plan joins them. */
  static final int SOURCES = -1;

  private static final double MOST_SPARSE_LINKS = 2.5;

  private Demands(
      Problem problem, List<Integer> terminals, List<List<Integer>> groups, int root, Shape shape) {
    this(problem, terminals, groups, root, shape, new BitSet());
    groups.stream()
        .flatMap(List::stream)
        .filter(cluster -> cluster != SOURCES)
        .forEach(grouped::set);
  }

  /** For a problem with a cluster in need, in which every cluster of a group is in need. */
  static Demands of(Problem problem) {
    if (problem.hasDuties()) {
      List<Integer> terminals = withSources(problem, problem.clustersInNeed());
      List<Integer> group = withSources(problem, problem.protectedClusters());
      return problem.hasProtection()
          ? new Demands(
              problem,
              terminals,
              List.of(group),
              group.get(0),
              problem.duties().owed().needsTwoLinksEverywhere() ? Shape.CORE : Shape.ORIENTED)
          : new Demands(problem, terminals, List.of(), terminals.get(0), Shape.ORIENTED);
    }
    List<Integer> terminals = problem.clustersWith(Need.CONNECTED);
    List<List<Integer>> groups = problem.protectedGroups();
    boolean oneForAll = groups.size() == 1 && groups.get(0).size() == terminals.size();
    int root = groups.isEmpty() ? terminals.get(0) : groups.get(0).get(0);
    Shape shape =
        oneForAll || problem.topology() == Topology.RING
            ? Shape.CORE
            : groups.size() == 1 && problem.requiredLinks().isEmpty()
                ? Shape.CORE_AND_TREES
                : Shape.ORIENTED;
    return new Demands(problem, terminals, groups, root, shape);
  }

  private static List<Integer> withSources(Problem problem, List<Integer> clusters) {
    return Stream.concat(
            problem.sources().stream().limit(1).map(any -> SOURCES),
            clusters.stream().filter(cluster -> !problem.need(cluster).isSource()))
        .toList();
  }

  /** The usable sites of a terminal. */
  int[] sitesOf(int cluster) {
    return cluster == SOURCES ? problem.sourceSites() : problem.sitesOf(cluster);
  }

  /** Whether a site is one of the root's. */
  boolean isRoot(int site) {
    int cluster = problem.clusterOf(site);
    return root == SOURCES ? problem.need(cluster).isSource() : cluster == root;
  }

  /**
   * Whether a link may be the only way to a protected site, since no duty asks to survive its loss.
   */
  boolean isSpared(int u, int v) {
    return problem.hasDuties() && problem.duties().owed().isSpared(new Link(u, v));
  }

  Demands withRoot(int cluster) {
    return new Demands(problem, terminals, groups, cluster, shape);
  }

  /** The same demands with a direction on the core's links too, if there are trees beside it. */
  Demands withOrientedCore() {
    return new Demands(problem, terminals, groups, root, hasArcs() ? Shape.ORIENTED : shape);
  }

  /** Whether the links are as few as on streets. */
  boolean isSparse() {
    return problem.instance().linkCount() <= MOST_SPARSE_LINKS * problem.siteCount();
  }

  /**
   * Whether every site of the core has two links there, so that blossoms and combs hold, and has a
   * column for them.
   */
  boolean suitsBlossoms() {
    return hasCore() && !problem.hasDuties() && !isSparse();
  }

  boolean hasArcs() {
    return shape != Shape.CORE;
  }

  boolean hasCore() {
    return shape != Shape.ORIENTED;
  }

  /** Whether at most one arc enters each site. */
  boolean hasTrees() {
    return shape == Shape.CORE_AND_TREES || isTree();
  }

  /** Whether a site is in the core whenever it is chosen. */
  boolean isAlwaysInCore(int site) {
    return shape == Shape.CORE
        || (shape == Shape.CORE_AND_TREES && grouped.get(problem.clusterOf(site)));
  }

  /** The clusters that may be the root. */
  List<Integer> roots() {
    return root == SOURCES ? List.of(SOURCES) : groups.isEmpty() ? terminals : groups.get(0);
  }

  /** Whether some optimal network is a tree. */
  boolean isTree() {
    return hasArcs()
        && groups.isEmpty()
        && problem.requiredLinks().isEmpty()
        && !problem.features().contains(Feature.ROUTE_LIMITS);
  }

  boolean isTerminal(int site) {
    return !problem.need(problem.clusterOf(site)).isOptional();
  }
}
