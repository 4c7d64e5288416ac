package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import org.twinpath.model.DistanceHeap;

/**
 * Removes the key paths that new edges have made needless, costliest first. It looks at the chains
 * that meet a new edge, where a <em>chain</em> runs along cycles from one fork to the next, past
 * any trees that hang from it. A chain through a member must stay. Each other costs a scan to test.
 */
final class Pruning {
  private final Design design;
  private final Graph graph;
  private final Forest forest;
  private final Effort effort;
  private final VisitMarks walked;
  private final DistanceHeap candidates = new DistanceHeap();

  /** The costliest key path of the chain being walked: an edge of it, and its cost. */
  private int costliest;

  private double costliestCost;

  Pruning(Design design, Forest forest, Effort effort) {
    this.design = design;
    this.forest = forest;
    this.effort = effort;
    graph = design.graph;
    walked = new VisitMarks(graph.edgeCount);
  }

  /**
   * Prunes a valid design whose forest is up to date. It gives up once the cost cannot come down to
   * {@code goal}, or the count of steps has reached {@code lastStep}.
   */
  void apply(double goal, long lastStep) {
    walked.clear();
    candidates.clear();
    double hope = 0;
    Ints journal = design.journal();
    for (int i = 0; i < journal.size(); i++) {
      int edge = journal.get(i);
      if (edge >= 0 && design.uses(edge)) {
        hope += collectAt(graph.from(edge)) + collectAt(graph.to(edge));
      }
    }
    while (!candidates.isEmpty()
        && design.cost() - hope <= goal
        && effort.steps() < lastStep
        && !effort.stopped()) {
      double gain = -candidates.leastKey();
      int edge = candidates.pop();
      if (!design.uses(edge) || !tryWithout(edge)) {
        hope -= gain;
      }
    }
  }

  private boolean tryWithout(int edge) {
    int mark = design.journal().size();
    design.remove(edge);
    design.trim(graph.from(edge));
    design.trim(graph.to(edge));
    boolean valid = forest.isValid();
    if (!valid) {
      design.rollBack(mark);
    }
    return valid;
  }

  private double collectAt(int vertex) {
    double sum = 0;
    if (design.degree(vertex) > 2 && cycleDegree(vertex) > 2) {
      for (int i = 0; i < design.degree(vertex); i++) {
        int edge = design.edgeAt(vertex, i);
        if (!walked.has(edge) && !forest.isBridge(edge) && walk(edge, vertex)) {
          candidates.add(costliest, -costliestCost);
          sum += costliestCost;
        }
      }
    }
    return sum;
  }

  /** Walks a chain from its fork, and returns whether a key path of it might go. */
  private boolean walk(int firstEdge, int fork) {
    costliest = NONE;
    costliestCost = -1;
    double cost = 0;
    for (int edge = firstEdge, at = fork; ; edge = nextOnCycle(edge, at)) {
      walked.add(edge);
      at = graph.other(edge, at);
      cost += graph.cost[edge];
      if (!design.isKey(at)) {
        cost += graph.opening[at];
        continue;
      }
      if (cost > costliestCost && !graph.fixed[edge]) {
        costliest = edge;
        costliestCost = cost;
      }
      cost = 0;
      if (cycleDegree(at) > 2) {
        return costliest != NONE;
      }
      if (graph.isMember(at)) {
        return false;
      }
    }
  }

  private int cycleDegree(int vertex) {
    int count = 0;
    for (int i = 0; i < design.degree(vertex); i++) {
      count += forest.isBridge(design.edgeAt(vertex, i)) ? 0 : 1;
    }
    return count;
  }

  private int nextOnCycle(int edge, int vertex) {
    if (design.degree(vertex) == 2) {
      return design.edgeAfter(edge, vertex);
    }
    int i = 0;
    while (design.edgeAt(vertex, i) == edge || forest.isBridge(design.edgeAt(vertex, i))) {
      i++;
    }
    return design.edgeAt(vertex, i);
  }
}
