package org.twinpath.solver.internal.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.model.BlockTree;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * A problem taken apart at the blocks of its graph of clusters.
 *
 * <p>A route between two clusters passes the same blocks, through the same <em>gates</em>, in every
 * network. So a block between no two terminals is dropped, each gate is in need, and the gates
 * between the members of a group must be protected from each other inside their block. The blocks
 * are then independent, except that those which share a cluster of several sites must agree on its
 * site. They stay together as one {@link Piece}, unless one is a dead end, which {@link DeadEnds}
 * solves for each of those sites.
 */
final class Decomposition {
  private final Problem problem;
  private final DeadEnds deadEnds;
  private final List<Piece> pieces = new ArrayList<>();

  /** The groups of each block. */
  private final Map<Integer, List<List<Integer>>> groupsIn = new TreeMap<>();

  /** What every network has outside the pieces and the dead ends. */
  private final Set<Integer> fixedSites = new TreeSet<>();

  private final List<Link> fixedLinks = new ArrayList<>();

  private Decomposition(Problem problem) {
    this.problem = problem;
    deadEnds = new DeadEnds(problem);
  }

  /** Empty if the blocks alone show that there is no network. The requirements must not collide. */
  static Optional<Decomposition> of(Problem problem) {
    Decomposition decomposition = new Decomposition(problem);
    return decomposition.split() ? Optional.of(decomposition) : Optional.empty();
  }

  private boolean split() {
    List<Integer> terminals = problem.clustersWith(Need.CONNECTED);
    if (terminals.isEmpty()) {
      return true;
    }
    BlockTree tree = new ClusterGraph(problem, problem::isUsable).blocks();
    if (terminals.stream().map(tree::componentOf).distinct().count() > 1
        || !problem.protectedGroups().stream().allMatch(group -> addGroup(tree, group))) {
      return false;
    }
    if (problem.topology() == Topology.RING && terminals.size() == 1) {
      List<Integer> all = IntStream.range(0, problem.clusterCount()).boxed().toList();
      return addPiece(all, Set.copyOf(terminals), List.of());
    }
    Map<Integer, List<Integer>> gates = new TreeMap<>(tree.between(terminals).gates());
    Map<Integer, Set<Integer>> blocksAt = new TreeMap<>();
    terminals.forEach(cluster -> blocksAt.put(cluster, new TreeSet<>()));
    gates.forEach(
        (block, clusters) ->
            clusters.forEach(c -> blocksAt.computeIfAbsent(c, key -> new TreeSet<>()).add(block)));
    foldDeadEnds(tree, gates, blocksAt);
    if (blocksAt.keySet().stream().anyMatch(cluster -> deadEnds.sitesOf(cluster).length == 0)) {
      return false;
    }
    if (gates.isEmpty()) {
      int last = blocksAt.keySet().iterator().next();
      fixedSites.add(
          Arrays.stream(deadEnds.sitesOf(last))
              .boxed()
              .min(Comparator.comparingDouble(deadEnds::cost))
              .orElseThrow());
    }
    return entangled(gates.keySet(), blocksAt).stream()
        .allMatch(blocks -> addBlocks(tree, blocks, gates));
  }

  /** Shares a group out among its blocks, and says whether a network may keep it together. */
  private boolean addGroup(BlockTree tree, List<Integer> group) {
    BlockTree.Span span = tree.between(group);
    span.gates()
        .forEach(
            (block, gates) -> groupsIn.computeIfAbsent(block, b -> new ArrayList<>()).add(gates));
    return span.bridges().isEmpty()
        && (!problem.survivesSiteLoss() || span.cutVertices().isEmpty());
  }

  private void foldDeadEnds(
      BlockTree tree, Map<Integer, List<Integer>> gates, Map<Integer, Set<Integer>> blocksAt) {
    Deque<Integer> leaves = new ArrayDeque<>(blocksAt.keySet());
    while (!leaves.isEmpty()) {
      int leaf = leaves.remove();
      Set<Integer> blocks = blocksAt.getOrDefault(leaf, Set.of());
      if (blocks.size() == 1 && tree.isBridge(blocks.iterator().next())) {
        int bridge = blocks.iterator().next();
        int neighbour =
            new Link(tree.verticesOf(bridge)[0], tree.verticesOf(bridge)[1]).other(leaf);
        deadEnds.fold(leaf, neighbour);
        gates.remove(bridge);
        blocksAt.remove(leaf);
        Objects.requireNonNull(blocksAt.get(neighbour)).remove(bridge);
        leaves.add(neighbour);
      }
    }
  }

  /**
   * The blocks, joined where they share a cluster of several sites. Each list is in falling order.
   */
  private Collection<List<Integer>> entangled(
      Set<Integer> blocks, Map<Integer, Set<Integer>> blocksAt) {
    UnionFind<Integer> joined = new UnionFind<>(blocks);
    blocksAt.forEach(
        (cluster, sharing) -> {
          if (deadEnds.sitesOf(cluster).length > 1) {
            sharing.forEach(block -> joined.union(block, sharing.iterator().next()));
          }
        });
    return blocks.stream()
        .sorted(Comparator.reverseOrder())
        .collect(Collectors.groupingBy(joined::find, TreeMap::new, Collectors.toList()))
        .values();
  }

  private boolean addBlocks(
      BlockTree tree, List<Integer> blocks, Map<Integer, List<Integer>> gates) {
    Set<Integer> clusters = new LinkedHashSet<>();
    Set<Integer> terminals = new HashSet<>();
    List<List<Integer>> groups = new ArrayList<>();
    for (int block : blocks) {
      Arrays.stream(tree.verticesOf(block)).forEach(clusters::add);
      terminals.addAll(gates.getOrDefault(block, List.of()));
      groups.addAll(groupsIn.getOrDefault(block, List.of()));
    }
    return addPiece(List.copyOf(clusters), terminals, groups);
  }

  /** Says whether the piece may have a network. */
  private boolean addPiece(
      List<Integer> clusters, Set<Integer> terminals, List<List<Integer>> groups) {
    List<Integer> forced =
        terminals.stream()
            .map(deadEnds::sitesOf)
            .filter(sites -> sites.length == 1)
            .map(sites -> sites[0])
            .toList();
    fixedSites.addAll(forced);
    if (clusters.size() > 2) {
      pieces.add(new PieceBuilder(problem, deadEnds, clusters, terminals, groups).build());
      return true;
    }
    if (problem.topology() == Topology.RING) {
      return false;
    }
    fixedLinks.add(new Link(forced.get(0), forced.get(1)));
    return problem.cost(forced.get(0), forced.get(1)) != LinkCosts.NO_LINK;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** What every network pays beside the networks of the pieces. */
  double fixedCost() {
    return Network.sum(
        DoubleStream.concat(
            fixedSites.stream().mapToDouble(deadEnds::cost),
            fixedLinks.stream().mapToDouble(link -> problem.cost(link.from(), link.to()))));
  }

  /** The whole network, from one for each piece. */
  Network assemble(List<Network> networks) {
    Set<Integer> sites = new HashSet<>(fixedSites);
    List<Link> links = new ArrayList<>(fixedLinks);
    for (int i = 0; i < pieces.size(); i++) {
      pieces.get(i).expand(networks.get(i), sites, links);
    }
    links.addAll(deadEnds.unfold(sites));
    return Network.of(problem.instance(), sites, links);
  }
}
