package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.twinpath.heuristic.internal.space.NetworkShape;

/**
 * A network under change, valid or not, with a journal to take changes back. A terminal keeps its
 * site when it loses its edges; any other cluster has a site only while that has an edge.
 *
 * <p>A <em>key vertex</em> is a terminal or has three edges or more, and a <em>key path</em> runs
 * from one key vertex to the next.
 */
final class Design {
  /** A copy of a design: its edges, the site of each terminal, its cost and its excess. */
  record Saved(Ints edges, Ints sites, double cost, int excess) {
    /** The share of a cost that may be rounding error. */
    private static final double ROUNDING = 1e-11;

    boolean losesTo(double otherCost, int otherExcess) {
      return otherExcess == excess ? otherCost < cost * (1 - ROUNDING) : otherExcess < excess;
    }
  }

  final Graph graph;
  private final int[] chosen;
  private final int[] degree;

  /** The edges in use at each vertex, from its first arc on. */
  private final int[] incident;

  private final Ints edges = new Ints();
  private final int[] position;

  /** Edges added or removed, and as {@code ~site} the choices made or dropped for terminals. */
  private final Ints journal = new Ints();

  private double cost;
  private double committedCost;
  private int excess;

  Design(Graph graph) {
    this.graph = graph;
    chosen = new int[graph.sites.length];
    Arrays.fill(chosen, NONE);
    degree = new int[graph.vertexCount];
    incident = new int[graph.arcEdge.length];
    position = new int[graph.edgeCount];
    Arrays.fill(position, NONE);
  }

  double cost() {
    return cost;
  }

  /** For a ring, the sum of the degrees above two, which must come down to 0. Otherwise 0. */
  int excess() {
    return graph.shape == NetworkShape.RING ? excess : 0;
  }

  /** The edges in use; not to be changed. */
  Ints edges() {
    return edges;
  }

  /** The changes since the last commit; not to be changed. Negative entries are no edges. */
  Ints journal() {
    return journal;
  }

  boolean uses(int edge) {
    return position[edge] != NONE;
  }

  int degree(int vertex) {
    return degree[vertex];
  }

  int edgeAt(int vertex, int index) {
    return incident[graph.firstArc[vertex] + index];
  }

  /** The other edge at a vertex that has two. */
  int edgeAfter(int edge, int vertex) {
    return edgeAt(vertex, 0) ^ edgeAt(vertex, 1) ^ edge;
  }

  /** The chosen site of a cluster, or {@link Graph#NONE}. */
  int siteOf(int cluster) {
    return chosen[cluster];
  }

  boolean has(int vertex) {
    return chosen[graph.clusterOf[vertex]] == vertex;
  }

  /** Whether no other site of its cluster is chosen. */
  boolean admits(int vertex) {
    int site = chosen[graph.clusterOf[vertex]];
    return site == NONE || site == vertex;
  }

  boolean isKey(int vertex) {
    return degree[vertex] != 2 || graph.isTerminal(vertex);
  }

  /** Makes this the site of its terminal, whose present site must have no edge. */
  void choose(int site) {
    int old = chosen[graph.clusterOf[site]];
    if (old != site) {
      if (old != NONE) {
        change(~old);
      }
      change(~site);
    }
  }

  /** The site of a terminal, drawn at random if it has none yet. */
  int settle(int terminal, RandomGenerator random) {
    if (chosen[terminal] == NONE) {
      choose(graph.sites[terminal][random.nextInt(graph.sites[terminal].length)]);
    }
    return chosen[terminal];
  }

  /** Adds an edge if it is not in use. Returns false, and does not, if an end is not admitted. */
  boolean add(int edge) {
    if (uses(edge)) {
      return true;
    }
    int u = graph.from(edge);
    int v = graph.to(edge);
    if (!admits(u) || !admits(v)) {
      return false;
    }
    if (graph.isTerminal(u)) {
      choose(u);
    }
    if (graph.isTerminal(v)) {
      choose(v);
    }
    change(edge);
    return true;
  }

  void remove(int edge) {
    change(edge);
  }

  /** Removes the dead end that ends here, if any, and returns the vertex from which it hung. */
  int trim(int vertex) {
    int at = vertex;
    while (degree[at] == 1 && !graph.isTerminal(at)) {
      int edge = edgeAt(at, 0);
      change(edge);
      at = graph.other(edge, at);
    }
    return at;
  }

  /** Removes the dead ends at the edges changed since the last commit. */
  void trimChanges() {
    for (int i = journal.size() - 1; i >= 0; i--) {
      if (journal.get(i) >= 0) {
        trim(graph.from(journal.get(i)));
        trim(graph.to(journal.get(i)));
      }
    }
  }

  void commit() {
    journal.clear();
    committedCost = cost;
  }

  /** Takes back all but the first {@code length} changes of the journal. */
  void rollBack(int length) {
    while (journal.size() > length) {
      toggle(journal.pop());
    }
    cost = length == 0 ? committedCost : cost;
  }

  Saved save() {
    Ints copy = new Ints();
    copy.addAll(edges);
    Ints sites = new Ints();
    for (int terminal : graph.terminals) {
      sites.add(chosen[terminal]);
    }
    return new Saved(copy, sites, cost, excess());
  }

  void load(Saved saved) {
    clear();
    for (int i = 0; i < saved.sites().size(); i++) {
      choose(saved.sites().get(i));
    }
    for (int i = 0; i < saved.edges().size(); i++) {
      add(saved.edges().get(i));
    }
    commit();
  }

  void clear() {
    while (!edges.isEmpty()) {
      toggle(edges.get(edges.size() - 1));
    }
    for (int terminal : graph.terminals) {
      chosen[terminal] = NONE;
    }
    cost = 0;
    commit();
  }

  private void change(int entry) {
    journal.add(entry);
    toggle(entry);
  }

  private void toggle(int entry) {
    if (entry < 0) {
      toggleSite(~entry);
    } else if (uses(entry)) {
      position[edges.get(edges.size() - 1)] = position[entry];
      edges.removeAt(position[entry]);
      position[entry] = NONE;
      cost -= graph.cost[entry];
      detach(entry, graph.from(entry));
      detach(entry, graph.to(entry));
    } else {
      position[entry] = edges.size();
      edges.add(entry);
      cost += graph.cost[entry];
      attach(entry, graph.from(entry));
      attach(entry, graph.to(entry));
    }
  }

  private void toggleSite(int site) {
    boolean had = has(site);
    chosen[graph.clusterOf[site]] = had ? NONE : site;
    cost += had ? -graph.opening[site] : graph.opening[site];
  }

  private void attach(int edge, int vertex) {
    incident[graph.firstArc[vertex] + degree[vertex]++] = edge;
    excess += degree[vertex] > 2 ? 1 : 0;
    if (degree[vertex] == 1 && !graph.isTerminal(vertex)) {
      toggleSite(vertex);
    }
  }

  private void detach(int edge, int vertex) {
    int at = graph.firstArc[vertex];
    while (incident[at] != edge) {
      at++;
    }
    excess -= degree[vertex] > 2 ? 1 : 0;
    incident[at] = edgeAt(vertex, --degree[vertex]);
    if (degree[vertex] == 0 && !graph.isTerminal(vertex)) {
      toggleSite(vertex);
    }
  }
}
