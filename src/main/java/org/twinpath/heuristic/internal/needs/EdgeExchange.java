package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.model.DistanceHeap;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.RouteLimit;
import org.twinpath.model.duty.Yardstick;

/**
 * Moves for plans with sources in which every site is in need, such as the towns of a region. A
 * move takes out and puts in edges in turn along a random trail, as Lin and Kernighan's does on a
 * tour. The trail may close, or end anywhere, so rings can also split and merge. Only a move that
 * is cheap enough is tested, by a {@link RouteTree}.
 */
final class EdgeExchange implements Designer {
  /** The most edges that one move takes out. */
  private static final int LONGEST = 8;

  /** The share of moves that begin by adding an edge. */
  private static final double ADDING = 0.04;

  /** A first design has so many of the nearest edges of each vertex to choose from. */
  private static final int FIRST_NEAREST = 6;

  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final List<RouteWatch> watches;
  private final List<RouteTree> trees;

  /** The edges at each vertex from its first arc on, the cheapest first, and their costs. */
  private final int[] nearest;

  private final double[] nearestCost;

  /** By vertex: the edges that it needs at the least. */
  private final int[] fewest;

  /** The edges of the move so far, and by vertex how they change its degree. */
  private final Ints trail = new Ints();

  private final int[] gained;
  private double added;

  /** The vertices at which moves begin. */
  private final Ints window = new Ints();

  /** By edge, a random key. The keys of a trail's edges add up to its own. */
  private final long[] keys;

  /** The keys of trails that were refused, and how many moves had been accepted by then. */
  private final long[] refused;

  private final long[] refusedAt;

  /** A trail that was refused is not tested again until so many moves have been accepted. */
  private long memory;

  private long accepted;

  /** Whether the moves suit a problem. */
  static boolean suits(Problem problem, Graph graph) {
    return !problem.sources().isEmpty()
        && graph.terminals.length == graph.vertexCount
        && problem.drops().buildings().isEmpty()
        && Collections.disjoint(problem.features(), Set.of(Feature.RISKS, Feature.DIGS));
  }

  EdgeExchange(Problem problem, Design design, Survey survey, Effort effort) {
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    watches =
        survey.watches.isEmpty()
            ? List.of(survey.watchOf(RouteLimit.asked(problem, Yardstick.HOPS)))
            : survey.watches;
    trees = watches.stream().map(watch -> new RouteTree(design, survey, watch, effort)).toList();
    nearest =
        IntStream.range(0, graph.vertexCount)
            .flatMap(
                vertex ->
                    Arrays.stream(graph.arcEdge, graph.firstArc[vertex], graph.firstArc[vertex + 1])
                        .boxed()
                        .sorted(Comparator.comparingDouble(edge -> graph.cost[edge]))
                        .mapToInt(Integer::intValue))
            .toArray();
    nearestCost = Arrays.stream(nearest).mapToDouble(edge -> graph.cost[edge]).toArray();
    fewest = new int[graph.vertexCount];
    Arrays.setAll(
        fewest,
        vertex ->
            survey.isSource(graph.clusterOf[vertex])
                ? 0
                : survey.isProtected(graph.clusterOf[vertex]) ? 2 : 1);
    gained = new int[graph.vertexCount];
    keys = effort.random.longs(graph.edgeCount).toArray();
    refused = new long[64 * Integer.highestOneBit(graph.vertexCount)];
    refusedAt = new long[refused.length];
  }

  /**
   * Builds a design from each site's shortest routes, its nearest edges and those whose weight is
   * less than their cost, and takes out what it can spare. It fails only if the graph holds no
   * network.
   */
  @Override
  public boolean construct(double[] weights, double noise, boolean cautious) {
    design.clear();
    Arrays.stream(graph.terminals).forEach(terminal -> design.settle(terminal, effort.random));
    IntStream.range(0, graph.edgeCount).forEach(design::add);
    BitSet covering = new BitSet();
    for (RouteWatch watch : watches) {
      for (int vertex = 0; vertex < graph.vertexCount; vertex++) {
        if (effort.stopped() || (fewest[vertex] > 0 && watch.test(vertex).isPresent())) {
          return false;
        }
        Arrays.stream(watch.coverOf(vertex)).forEach(covering::set);
      }
    }
    for (int vertex = 0; vertex < graph.vertexCount; vertex++) {
      Arrays.stream(nearest, graph.firstArc[vertex], graph.firstArc[vertex + 1])
          .limit(FIRST_NEAREST)
          .forEach(covering::set);
    }
    IntStream.range(0, graph.edgeCount)
        .filter(
            edge -> !covering.get(edge) && !graph.fixed[edge] && weights[edge] >= graph.cost[edge])
        .forEach(design::remove);
    design.commit();
    prune(weights);
    return true;
  }

  /** Takes out each edge that the design can spare, the one of the highest weight first. */
  private void prune(double[] weights) {
    begin();
    DistanceHeap order = new DistanceHeap();
    Arrays.stream(design.edges().toArray()).forEach(edge -> order.add(edge, -weights[edge]));
    while (!order.isEmpty() && !effort.stopped()) {
      int edge = order.pop();
      if (!graph.fixed[edge]) {
        toggle(edge);
        if (!(hasEnough(graph.from(edge)) && hasEnough(graph.to(edge)) && apply())) {
          takeBack(0);
        }
      }
    }
  }

  @Override
  public Annealing.Temperatures temperatures() {
    return new Annealing.Temperatures(0.3, 0.15);
  }

  @Override
  public void begin() {
    trees.forEach(RouteTree::reset);
    window.clear();
    IntStream.range(0, graph.vertexCount).forEach(window::add);
    memory = window.size();
    accepted += memory;
    // Best effort may leave a protected site one edge.
    Arrays.setAll(fewest, vertex -> Math.min(fewest[vertex], design.degree(vertex)));
  }

  /**
   * Until the next {@link #begin}, lets moves start only at so many vertices around one at random.
   */
  void focus(int count) {
    window.clear();
    memory = 2L * count;
    BitSet inside = new BitSet();
    DistanceHeap heap = new DistanceHeap();
    heap.add(effort.random.nextInt(graph.vertexCount), 0);
    while (window.size() < count && !heap.isEmpty()) {
      double distance = heap.leastKey();
      int vertex = heap.pop();
      if (!inside.get(vertex)) {
        inside.set(vertex);
        window.add(vertex);
        for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
          heap.add(graph.arcHead[arc], distance + graph.cost[graph.arcEdge[arc]]);
        }
      }
    }
  }

  /** Makes the changes from one design to another in this one too, if that gains and is valid. */
  void repeat(Design.Saved before, Design.Saved after) {
    BitSet was = new BitSet();
    BitSet changed = new BitSet();
    Arrays.stream(before.edges().toArray()).forEach(was::set);
    Arrays.stream(after.edges().toArray()).forEach(changed::set);
    changed.xor(was);
    changed.stream().filter(edge -> design.uses(edge) == was.get(edge)).forEach(this::toggle);
    if (!(added < 0 && apply())) {
      takeBack(0);
    }
  }

  @Override
  public boolean move(double allowance) {
    boolean kept = walk(allowance);
    takeBack(0);
    return kept;
  }

  private boolean walk(double allowance) {
    effort.spend(2);
    int first = window.any(effort.random);
    int end = first;
    boolean removing = !effort.chance(ADDING);
    for (int removed = 0; removed < LONGEST; removing = !removing) {
      effort.spend(1);
      int edge = removing ? anyInUse(end) : anyNear(end, allowance - added);
      if (edge == NONE || trail.contains(edge)) {
        return false;
      }
      toggle(edge);
      end = graph.other(edge, end);
      removed += removing ? 1 : 0;
      if ((removing && trail.size() > 1 && closes(first, end, allowance))
          || ends(first, end, allowance)) {
        return true;
      }
    }
    return false;
  }

  /** Tries the trail with an edge back to its first vertex. */
  private boolean closes(int first, int end, double allowance) {
    int from = graph.firstArc[first];
    for (int arc = from;
        arc < graph.firstArc[first + 1] && added + nearestCost[arc] <= allowance;
        arc++) {
      int edge = nearest[arc];
      if (graph.other(edge, first) == end) {
        return !design.uses(edge) && !trail.contains(edge) && endsWith(edge, first, end, allowance);
      }
    }
    return false;
  }

  /** Tries the trail as it is, with some other edge for its first vertex if that needs one. */
  private boolean ends(int first, int end, double allowance) {
    if (!hasEnough(end) || added > allowance) {
      return false;
    }
    if (hasEnough(first)) {
      return apply();
    }
    int edge = anyNear(first, allowance - added);
    return edge != NONE && !trail.contains(edge) && endsWith(edge, first, end, allowance);
  }

  private boolean endsWith(int edge, int first, int end, double allowance) {
    int length = trail.size();
    toggle(edge);
    if (added <= allowance && hasEnough(first) && hasEnough(end) && apply()) {
      return true;
    }
    takeBack(length);
    return false;
  }

  private int anyInUse(int vertex) {
    int edge =
        design.degree(vertex) == 0
            ? NONE
            : design.edgeAt(vertex, effort.random.nextInt(design.degree(vertex)));
    return edge == NONE || graph.fixed[edge] ? NONE : edge;
  }

  /** An edge at a vertex that is not in use and costs no more than this, or none. */
  private int anyNear(int vertex, double most) {
    int chosen = NONE;
    int count = 0;
    for (int arc = graph.firstArc[vertex];
        arc < graph.firstArc[vertex + 1] && nearestCost[arc] <= most;
        arc++) {
      if (!design.uses(nearest[arc]) && effort.random.nextInt(++count) == 0) {
        chosen = nearest[arc];
      }
    }
    return chosen;
  }

  private boolean hasEnough(int vertex) {
    return design.degree(vertex) + gained[vertex] >= fewest[vertex];
  }

  private void toggle(int edge) {
    trail.add(edge);
    count(edge, design.uses(edge) ? -1 : 1);
  }

  private void takeBack(int length) {
    while (trail.size() > length) {
      int edge = trail.pop();
      count(edge, design.uses(edge) ? 1 : -1);
    }
    added = length == 0 ? 0 : added;
  }

  private void count(int edge, int sign) {
    gained[graph.from(edge)] += sign;
    gained[graph.to(edge)] += sign;
    added += sign * graph.cost[edge];
  }

  /** Changes the design by the trail if that leaves it valid, and then empties the trail. */
  private boolean apply() {
    long key = 0;
    for (int i = 0; i < trail.size(); i++) {
      key += keys[trail.get(i)];
    }
    int slot = (int) key & (refused.length - 1);
    effort.spend(1);
    if (refused[slot] == key && refusedAt[slot] + memory > accepted) {
      return false;
    }
    effort.spend(5L * trail.size());
    for (int i = 0; i < trail.size(); i++) {
      if (design.uses(trail.get(i))) {
        design.remove(trail.get(i));
      } else {
        design.add(trail.get(i));
      }
    }
    for (RouteTree tree : trees) {
      if (!tree.accepts(trail)) {
        refused[slot] = key;
        refusedAt[slot] = accepted;
        design.rollBack(0);
        trees.forEach(RouteTree::rollBack);
        return false;
      }
    }
    design.commit();
    trees.forEach(RouteTree::commit);
    accepted++;
    while (!trail.isEmpty()) {
      int edge = trail.pop();
      gained[graph.from(edge)] = 0;
      gained[graph.to(edge)] = 0;
    }
    added = 0;
    return true;
  }
}
