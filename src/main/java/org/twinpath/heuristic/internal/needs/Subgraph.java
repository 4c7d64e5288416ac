package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A small problem cut from a large one: some edges are free to change, and the rest of a design is
 * fixed. Dead ends are dropped and chains become single edges, so that what is fixed shrinks to a
 * sketch of how it joins the free part. One object serves for one cut after another, each in time
 * linear in the design and the free edges.
 */
final class Subgraph {
  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final VisitMarks free;
  private final VisitMarks present;
  private final VisitMarks dropped;

  /** Vertices that have an edge which stays, in the small graph or not. */
  private final VisitMarks pinned;

  private final VisitMarks touched;
  private final VisitMarks numberedClusters;
  private final int[] degree;
  private final int[] freeDegree;
  private final int[] number;
  private final int[] clusterNumber;
  private final Ints vertices = new Ints();
  private final Ints kept = new Ints();

  /** Small edge i stands for {@code chains} from {@code chainStart[i]} to the next start. */
  private final Ints chains = new Ints();

  private final Ints chainStart = new Ints();

  Subgraph(Design design, Effort effort) {
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    free = new VisitMarks(graph.edgeCount);
    present = new VisitMarks(graph.edgeCount);
    dropped = new VisitMarks(graph.edgeCount);
    pinned = new VisitMarks(graph.vertexCount);
    touched = new VisitMarks(graph.vertexCount);
    numberedClusters = new VisitMarks(graph.sites.length);
    degree = new int[graph.vertexCount];
    freeDegree = new int[graph.vertexCount];
    number = new int[graph.vertexCount];
    clusterNumber = new int[graph.sites.length];
  }

  /** The small problem in which these edges are free. They may repeat. */
  Graph cut(Ints edges) {
    gather(edges);
    dropDeadEnds();
    kept.clear();
    for (int i = 0; i < vertices.size(); i++) {
      int vertex = vertices.get(i);
      number[vertex] = NONE;
      if (degree[vertex] == 0 ? design.has(vertex) && isAnchor(vertex) : !isPassage(vertex)) {
        keep(vertex);
      }
    }
    chains.clear();
    chainStart.clear();
    Graph.Edges small = new Graph.Edges();
    for (int i = 0; i < kept.size(); i++) {
      int vertex = kept.get(i);
      for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
        if (isLeft(graph.arcEdge[arc])) {
          contract(vertex, graph.arcEdge[arc], small);
        }
      }
    }
    chainStart.add(chains.size());
    effort.spend(6L * vertices.size() + 10L * kept.size());
    return assemble(small);
  }

  private void gather(Ints edges) {
    free.clear();
    present.clear();
    dropped.clear();
    pinned.clear();
    touched.clear();
    vertices.clear();
    for (int i = 0; i < edges.size(); i++) {
      if (!graph.fixed[edges.get(i)]) {
        free.add(edges.get(i));
      }
    }
    for (int i = 0; i < design.edges().size(); i++) {
      int edge = design.edges().get(i);
      include(edge);
      if (!free.has(edge)) {
        pinned.add(graph.from(edge));
        pinned.add(graph.to(edge));
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      if (isAvailable(graph.from(edge)) && isAvailable(graph.to(edge))) {
        include(edge);
      }
    }
  }

  private boolean isAvailable(int vertex) {
    return design.admits(vertex) || !pinned.has(design.siteOf(graph.clusterOf[vertex]));
  }

  private void include(int edge) {
    if (present.add(edge)) {
      count(graph.from(edge), edge);
      count(graph.to(edge), edge);
    }
  }

  private void count(int vertex, int edge) {
    if (touched.add(vertex)) {
      vertices.add(vertex);
      degree[vertex] = 0;
      freeDegree[vertex] = 0;
    }
    degree[vertex]++;
    freeDegree[vertex] += free.has(edge) ? 1 : 0;
  }

  private void dropDeadEnds() {
    for (int i = 0; i < vertices.size(); i++) {
      int at = vertices.get(i);
      while (degree[at] == 1 && !isAnchor(at)) {
        int edge = edgeLeftAt(at);
        dropped.add(edge);
        degree[at] = 0;
        at = graph.other(edge, at);
        degree[at]--;
      }
    }
  }

  /** Whether a vertex must stay even at a dead end. */
  private boolean isAnchor(int vertex) {
    return graph.isMember(vertex) || (freeDegree[vertex] > 0 && isNeeded(vertex));
  }

  private boolean isNeeded(int vertex) {
    return graph.isTerminal(vertex) || pinned.has(vertex);
  }

  /** Whether a vertex can vanish in a chain. */
  private boolean isPassage(int vertex) {
    return degree[vertex] == 2
        && (freeDegree[vertex] == 0 || !(isNeeded(vertex) || graph.hasRivals(vertex)));
  }

  private boolean isLeft(int edge) {
    return present.has(edge) && !dropped.has(edge);
  }

  private int edgeLeftAt(int vertex) {
    int arc = graph.firstArc[vertex];
    while (!isLeft(graph.arcEdge[arc])) {
      arc++;
    }
    return graph.arcEdge[arc];
  }

  private void keep(int vertex) {
    number[vertex] = kept.size();
    kept.add(vertex);
  }

  /** Follows a chain. The first member on a fixed one stays, and speaks for the others. */
  private void contract(int start, int firstEdge, Graph.Edges small) {
    int begin = chains.size();
    boolean spokenFor = isPassage(start);
    double cost = 0;
    int at = start;
    for (int edge = firstEdge; ; edge = edgeLeftAt(at)) {
      dropped.add(edge);
      chains.add(edge);
      cost += graph.cost[edge];
      at = graph.other(edge, at);
      if (number[at] == NONE && graph.isMember(at) && !spokenFor) {
        keep(at);
      }
      if (number[at] != NONE) {
        break;
      }
      cost += graph.opening[at];
    }
    if (at == start) {
      while (chains.size() > begin) {
        chains.pop();
      }
    } else {
      chainStart.add(begin);
      small.add(number[start], number[at], free.has(firstEdge) ? cost : 0, !free.has(firstEdge));
    }
  }

  private Graph assemble(Graph.Edges edges) {
    double[] opening = new double[kept.size()];
    int[] clusterOf = new int[kept.size()];
    boolean[] terminal = new boolean[kept.size()];
    int clusters = 0;
    numberedClusters.clear();
    for (int i = 0; i < kept.size(); i++) {
      int cluster = graph.clusterOf[kept.get(i)];
      if (numberedClusters.add(cluster)) {
        clusterNumber[cluster] = clusters++;
      }
      opening[i] = graph.opening[kept.get(i)];
      clusterOf[i] = clusterNumber[cluster];
      terminal[clusterOf[i]] |= isNeeded(kept.get(i));
    }
    List<int[]> groups = new ArrayList<>();
    Ints members = new Ints();
    for (int[] group : graph.groups) {
      members.clear();
      for (int cluster : group) {
        if (numberedClusters.has(cluster)) {
          members.add(clusterNumber[cluster]);
        }
      }
      if (members.size() > 1) {
        groups.add(members.toArray());
      }
    }
    terminal = Arrays.copyOf(terminal, clusters);
    return new Graph(
        graph.shape, edges, opening, clusterOf, terminal, groups.toArray(int[][]::new));
  }

  /** Makes a design on the small graph the image of the large one. */
  void project(Design small) {
    small.clear();
    for (int vertex = 0; vertex < kept.size(); vertex++) {
      if (small.graph.isTerminal(vertex) && design.has(kept.get(vertex))) {
        small.choose(vertex);
      }
    }
    for (int edge = 0; edge < small.graph.edgeCount; edge++) {
      if (design.uses(chains.get(chainStart.get(edge)))) {
        small.add(edge);
      }
    }
    small.trimChanges();
    small.commit();
  }

  /**
   * Changes the large design to match a small one, and does not commit. The sketch may have lost a
   * group's members, so the result must be checked.
   */
  void lift(Design small) {
    for (int edge : design.edges().toArray()) {
      if (free.has(edge)) {
        design.remove(edge);
      }
    }
    for (int terminal : small.graph.terminals) {
      int site = kept.get(small.siteOf(terminal));
      if (graph.isTerminal(site)) {
        design.choose(site);
      }
    }
    for (int edge : small.edges().toArray()) {
      for (int i = chainStart.get(edge); i < chainStart.get(edge + 1); i++) {
        design.add(chains.get(i));
      }
    }
    design.trimChanges();
  }
}
