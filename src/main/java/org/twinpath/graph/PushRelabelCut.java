package org.twinpath.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Minimum cuts by preflow push-relabel with the gap heuristic: between two vertices as in Goldberg
 * and Tarjan (1988), and over all sinks at the cost of one flow as in Hao and Orlin (1994). Both
 * take O(n³). Vertices that can no longer reach the sink are put to sleep in layers; the awake ones
 * are the sink's side of the cut.
 *
 * <p>One object answers any number of questions about its graph, on one thread.
 */
public final class PushRelabelCut {
  /** Less than this is rounding error, as an excess or as a residual capacity. */
  private static final double DUST = 1e-12;

  private static final int SOURCES = 0;
  private static final int AWAKE = Integer.MAX_VALUE;

  private final int size;
  private final int[] firstArc;
  private final int[] head;
  private final int[] reverse;
  private final double[] capacity;
  private final double[] residual;
  private final double[] excess;
  private final int[] label;
  private final int[] awakeWithLabel;
  private final int[] layer;
  private final int[] currentArc;
  private final int[] queue;
  private final boolean[] queued;
  private int queueStart;
  private int queueLength;
  private int topLayer;

  public PushRelabelCut(CapacityGraph graph) {
    size = graph.size();
    firstArc = new int[size + 1];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      firstArc[graph.from(edge) + 1]++;
      firstArc[graph.to(edge) + 1]++;
    }
    for (int vertex = 0; vertex < size; vertex++) {
      firstArc[vertex + 1] += firstArc[vertex];
    }
    head = new int[firstArc[size]];
    reverse = new int[head.length];
    capacity = new double[head.length];
    currentArc = Arrays.copyOf(firstArc, size);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int forth = currentArc[graph.from(edge)]++;
      int back = currentArc[graph.to(edge)]++;
      head[forth] = graph.to(edge);
      head[back] = graph.from(edge);
      reverse[forth] = back;
      reverse[back] = forth;
      capacity[forth] = graph.capacity(edge);
      capacity[back] = graph.isDirected() ? 0 : graph.capacity(edge);
    }
    residual = new double[head.length];
    excess = new double[size];
    label = new int[size];
    awakeWithLabel = new int[2 * size + 2];
    layer = new int[size];
    queue = new int[size];
    queued = new boolean[size];
  }

  /** A least cut whose side holds {@code source} and not {@code sink}. */
  public VertexCut between(int source, int sink) {
    start(source, sink);
    drainInto(sink);
    return new VertexCut(sleepers(), excess[sink]);
  }

  /**
   * A least cut whose side holds {@code source} and not every vertex, of which there are at least
   * two. In an undirected graph that is a least cut of all.
   */
  public VertexCut leaving(int source) {
    int sink = source == 0 ? 1 : 0;
    VertexCut least = between(source, sink);
    for (int sources = 2; sources < size; sources++) {
      sleep(sink, SOURCES);
      sink = nextSink(sink);
      drainInto(sink);
      if (excess[sink] < least.capacity()) {
        least = new VertexCut(sleepers(), excess[sink]);
      }
    }
    return least;
  }

  /** Labels each vertex with its distance to the sink. Those that have none start asleep. */
  private void start(int source, int sink) {
    System.arraycopy(capacity, 0, residual, 0, capacity.length);
    System.arraycopy(firstArc, 0, currentArc, 0, size);
    Arrays.fill(excess, 0);
    Arrays.fill(label, 0);
    Arrays.fill(awakeWithLabel, 0);
    topLayer = SOURCES + 1;
    Arrays.fill(layer, topLayer);
    layer[source] = SOURCES;
    layer[sink] = AWAKE;
    queue[0] = sink;
    for (int next = 0, end = 1; next < end; next++) {
      int vertex = queue[next];
      awakeWithLabel[label[vertex]]++;
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        if (layer[head[arc]] == topLayer && residual[reverse[arc]] > DUST) {
          layer[head[arc]] = AWAKE;
          label[head[arc]] = label[vertex] + 1;
          queue[end++] = head[arc];
        }
      }
    }
    flood(source);
  }

  private int nextSink(int newSource) {
    flood(newSource);
    int sink = lowestAwake();
    while (sink < 0) {
      wakeTopLayer();
      sink = lowestAwake();
    }
    return sink;
  }

  private int lowestAwake() {
    int lowest = -1;
    for (int vertex = 0; vertex < size; vertex++) {
      if (layer[vertex] == AWAKE && (lowest < 0 || label[vertex] < label[lowest])) {
        lowest = vertex;
      }
    }
    return lowest;
  }

  private void wakeTopLayer() {
    for (int vertex = 0; vertex < size; vertex++) {
      if (layer[vertex] == topLayer) {
        layer[vertex] = AWAKE;
        awakeWithLabel[label[vertex]]++;
        currentArc[vertex] = firstArc[vertex];
        activate(vertex);
      }
    }
    topLayer--;
  }

  private void flood(int source) {
    for (int arc = firstArc[source]; arc < firstArc[source + 1]; arc++) {
      if (layer[head[arc]] != SOURCES) {
        push(source, arc, residual[arc]);
      }
    }
  }

  private void drainInto(int sink) {
    while (queueLength > 0) {
      int vertex = queue[queueStart];
      queueStart = (queueStart + 1) % size;
      queueLength--;
      queued[vertex] = false;
      while (vertex != sink && layer[vertex] == AWAKE && excess[vertex] > DUST) {
        int arc = currentArc[vertex];
        if (arc == firstArc[vertex + 1]) {
          relabel(vertex);
        } else if (isOpen(arc) && label[head[arc]] < label[vertex]) {
          push(vertex, arc, Math.min(excess[vertex], residual[arc]));
        } else {
          currentArc[vertex]++;
        }
      }
    }
  }

  private boolean isOpen(int arc) {
    return residual[arc] > DUST && layer[head[arc]] == AWAKE;
  }

  private void push(int vertex, int arc, double amount) {
    residual[arc] -= amount;
    residual[reverse[arc]] += amount;
    excess[vertex] -= amount;
    excess[head[arc]] += amount;
    activate(head[arc]);
  }

  private void activate(int vertex) {
    if (!queued[vertex] && layer[vertex] == AWAKE && excess[vertex] > DUST) {
      queued[vertex] = true;
      queue[(queueStart + queueLength++) % size] = vertex;
    }
  }

  private void relabel(int vertex) {
    currentArc[vertex] = firstArc[vertex];
    int old = label[vertex];
    if (awakeWithLabel[old] == 1) {
      topLayer++;
      for (int other = 0; other < size; other++) {
        if (layer[other] == AWAKE && label[other] >= old) {
          sleep(other, topLayer);
        }
      }
      return;
    }
    int lowest = Integer.MAX_VALUE;
    for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (isOpen(arc)) {
        lowest = Math.min(lowest, label[head[arc]]);
      }
    }
    if (lowest == Integer.MAX_VALUE) {
      sleep(vertex, ++topLayer);
    } else {
      awakeWithLabel[old]--;
      label[vertex] = lowest + 1;
      awakeWithLabel[lowest + 1]++;
    }
  }

  private void sleep(int vertex, int inLayer) {
    awakeWithLabel[label[vertex]]--;
    layer[vertex] = inLayer;
  }

  private BitSet sleepers() {
    BitSet side = new BitSet(size);
    for (int vertex = 0; vertex < size; vertex++) {
      side.set(vertex, layer[vertex] != AWAKE);
    }
    return side;
  }
}
