package org.twinpath.graph;

import java.util.Arrays;

/**
 * Maximum flows and minimum cuts by Dinic's blocking flows (1970), on primitive arrays, for asking
 * many questions of one small graph. Separation spends most of its time here, which is why this is
 * not JGraphT's. Not thread-safe.
 */
public final class FlowNetwork {
  /** Residual capacity up to this is rounding noise. */
  private static final double SATURATED = 1e-10;

  private final int[] firstArc;
  private final int[] level;
  private final int[] currentArc;
  private final int[] queue;
  private final int[] path;
  private int[] nextArc = new int[16];
  private int[] head = new int[16];
  private double[] capacity = new double[16];
  private double[] residual = new double[16];
  private int arcCount;

  public FlowNetwork(int vertexCount) {
    firstArc = new int[vertexCount];
    Arrays.fill(firstArc, -1);
    level = new int[vertexCount];
    currentArc = new int[vertexCount];
    queue = new int[vertexCount];
    path = new int[vertexCount];
  }

  /** Joins u and v with a capacity for each direction, and returns the edge's number. */
  public int addEdge(int u, int v, double forward, double backward) {
    if (arcCount == head.length) {
      nextArc = Arrays.copyOf(nextArc, 2 * arcCount);
      head = Arrays.copyOf(head, 2 * arcCount);
      capacity = Arrays.copyOf(capacity, 2 * arcCount);
      residual = new double[2 * arcCount];
    }
    addArc(u, v, forward);
    addArc(v, u, backward);
    return arcCount / 2 - 1;
  }

  private void addArc(int from, int to, double room) {
    head[arcCount] = to;
    capacity[arcCount] = room;
    nextArc[arcCount] = firstArc[from];
    firstArc[from] = arcCount++;
  }

  public void setCapacity(int edge, double forward, double backward) {
    capacity[2 * edge] = forward;
    capacity[2 * edge + 1] = backward;
  }

  /** The maximum flow, or any value from {@code enough} up if it is at least that. */
  public double maximumFlow(int source, int sink, double enough) {
    System.arraycopy(capacity, 0, residual, 0, arcCount);
    double flow = 0;
    while (flow < enough && label(sink, source, 1)) {
      System.arraycopy(firstArc, 0, currentArc, 0, firstArc.length);
      flow += blockingFlow(source, sink, enough - flow);
    }
    return flow;
  }

  /** After a flow below {@code enough}: the smallest source side of a minimum cut. */
  public boolean[] sourceSide(int source) {
    return reached(source, 0);
  }

  /** After a flow below {@code enough}: the smallest sink side of a minimum cut. */
  public boolean[] sinkSide(int sink) {
    return reached(sink, 1);
  }

  private boolean[] reached(int start, int reverse) {
    label(start, -1, reverse);
    boolean[] side = new boolean[level.length];
    for (int vertex = 0; vertex < side.length; vertex++) {
      side[vertex] = level[vertex] >= 0;
    }
    return side;
  }

  /** Breadth-first distances from {@code start}, against the arcs if {@code reverse} is 1. */
  private boolean label(int start, int goal, int reverse) {
    Arrays.fill(level, -1);
    level[start] = 0;
    queue[0] = start;
    for (int taken = 0, size = 1; taken < size; taken++) {
      int vertex = queue[taken];
      for (int arc = firstArc[vertex]; arc >= 0; arc = nextArc[arc]) {
        int other = head[arc];
        if (level[other] < 0 && residual[arc ^ reverse] > SATURATED) {
          level[other] = level[vertex] + 1;
          if (other == goal) {
            return true;
          }
          queue[size++] = other;
        }
      }
    }
    return false;
  }

  private double blockingFlow(int source, int sink, double wanted) {
    double sent = 0;
    int length = 0;
    int vertex = source;
    while (sent < wanted) {
      if (vertex == sink) {
        sent += augment(length);
        length = 0;
        while (residual[path[length]] > SATURATED) {
          length++;
        }
        vertex = head[path[length] ^ 1];
        continue;
      }
      int arc = currentArc[vertex];
      while (arc >= 0 && (level[head[arc]] != level[vertex] - 1 || residual[arc] <= SATURATED)) {
        arc = nextArc[arc];
      }
      currentArc[vertex] = arc;
      if (arc >= 0) {
        path[length++] = arc;
        vertex = head[arc];
      } else if (length == 0) {
        break;
      } else {
        level[vertex] = -2;
        vertex = head[path[--length] ^ 1];
      }
    }
    return sent;
  }

  private double augment(int length) {
    double amount = Double.POSITIVE_INFINITY;
    for (int i = 0; i < length; i++) {
      amount = Math.min(amount, residual[path[i]]);
    }
    for (int i = 0; i < length; i++) {
      residual[path[i]] -= amount;
      residual[path[i] ^ 1] += amount;
    }
    return amount;
  }
}
