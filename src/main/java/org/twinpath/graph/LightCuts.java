package org.twinpath.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds light directed cuts between a source and some sinks, by shortest augmenting paths (Edmonds
 * and Karp). Each search starts at the source and ends at the first sink, and only what it touched
 * is reset. With many sinks the work is therefore local, however large the graph. For one thread.
 */
public final class LightCuts {
  /** A residual capacity up to this is rounding noise. */
  private static final double SATURATED = 1e-10;

  /** Paths of at least this width are used up first, which settles most questions in a few. */
  private static final double WIDE = 1e-3;

  private static final int NONE = -1;

  /** The capacity of an arc that is closed for good. */
  private static final double BLOCKED = -1;

  /** Arcs 2i and 2i + 1 are each other's reverse. */
  private int[] head = new int[64];

  private int[] next = new int[64];
  private double[] capacity = new double[64];
  private double[] residual = new double[64];
  private int arcCount;

  /** By arc: what is left of a flow that is being split into paths, and otherwise 0. */
  private double[] flow = {};

  private final int[] firstArc;
  private final boolean[] sink;
  private final int[] seenIn;
  private final int[] arcInto;
  private final int[] reached;
  private int reachedCount;
  private int search;

  private int[] touched = new int[64];
  private int touchedCount;

  public LightCuts(int vertexCount) {
    firstArc = new int[vertexCount];
    Arrays.fill(firstArc, NONE);
    sink = new boolean[vertexCount];
    seenIn = new int[vertexCount];
    arcInto = new int[vertexCount];
    reached = new int[vertexCount];
  }

  /** Adds the arcs from u to v and back, and returns the number of the first. */
  public int add(int u, int v, double forward, double backward) {
    if (arcCount == head.length) {
      head = Arrays.copyOf(head, 2 * arcCount);
      next = Arrays.copyOf(next, head.length);
      capacity = Arrays.copyOf(capacity, head.length);
      residual = Arrays.copyOf(residual, head.length);
    }
    addArc(u, v, forward);
    addArc(v, u, backward);
    return arcCount - 2;
  }

  private void addArc(int from, int to, double value) {
    head[arcCount] = to;
    next[arcCount] = firstArc[from];
    firstArc[from] = arcCount;
    setCapacity(arcCount++, value);
  }

  public void setCapacity(int arc, double value) {
    capacity[arc] = value;
    residual[arc] = value;
  }

  /**
   * Closes the arcs that the {@code pair}th {@link #add} made, so that no nested cut widens them
   * either.
   */
  public void block(int pair) {
    setCapacity(2 * pair, BLOCKED);
    setCapacity(2 * pair + 1, BLOCKED);
  }

  /** Takes back so many of the last calls of {@link #add}. */
  public void removeLast(int pairs) {
    for (int left = 2 * pairs; left > 0; left--) {
      arcCount--;
      firstArc[head[arcCount ^ 1]] = next[arcCount];
    }
  }

  /** A part of a flow, on these arcs. */
  public record Path(int[] arcs, double value) {}

  /**
   * A flow of up to {@code limit} on the arcs that are wider than {@code width}, split into paths.
   */
  public List<Path> paths(int source, double limit, double width) {
    augment(source, 0, limit, width);
    flow = flow.length < arcCount ? new double[head.length] : flow;
    for (int at = 0; at < touchedCount; at++) {
      flow[touched[at]] = capacity[touched[at]] - residual[touched[at]];
    }
    List<Path> paths = new ArrayList<>();
    while (true) {
      int end = nearestSink(source, width, flow);
      if (end == NONE) {
        for (int at = 0; at < touchedCount; at++) {
          flow[touched[at]] = 0;
        }
        reset();
        return paths;
      }
      IntStream.Builder back = IntStream.builder();
      for (int vertex = end; vertex != source; vertex = head[arcInto[vertex] ^ 1]) {
        back.add(arcInto[vertex]);
      }
      int[] arcs = back.build().toArray();
      double value = Arrays.stream(arcs).mapToDouble(arc -> flow[arc]).min().orElseThrow();
      for (int arc : arcs) {
        flow[arc] -= value;
      }
      paths.add(new Path(arcs, value));
    }
  }

  public void setSink(int vertex, boolean isSink) {
    sink[vertex] = isSink;
  }

  /**
   * The source sides of cuts lighter than {@code limit}. After each, its arcs are widened to 1 and
   * the flow goes on, which gives nested cuts (Koch and Martin, 1998).
   *
   * @param inner only arcs between vertices below this number are widened
   */
  public List<int[]> find(int source, double limit, int most, int inner) {
    List<int[]> sides = new ArrayList<>();
    double sent = 0;
    while (sides.size() < most) {
      sent = augment(source, sent, limit, WIDE);
      sent = augment(source, sent, limit, SATURATED);
      if (sent >= limit) {
        break;
      }
      sides.add(Arrays.copyOf(reached, reachedCount));
      if (!widenCut(inner)) {
        break;
      }
    }
    reset();
    return sides;
  }

  private void reset() {
    while (touchedCount > 0) {
      int arc = touched[--touchedCount];
      residual[arc] = capacity[arc];
      residual[arc ^ 1] = capacity[arc ^ 1];
    }
  }

  private double augment(int source, double before, double limit, double width) {
    double sent = before;
    while (sent < limit) {
      int end = nearestSink(source, width, residual);
      if (end == NONE) {
        break;
      }
      double amount = Double.POSITIVE_INFINITY;
      for (int vertex = end; vertex != source; vertex = head[arcInto[vertex] ^ 1]) {
        amount = Math.min(amount, residual[arcInto[vertex]]);
      }
      for (int vertex = end; vertex != source; vertex = head[arcInto[vertex] ^ 1]) {
        int arc = arcInto[vertex];
        touch(arc);
        residual[arc] -= amount;
        residual[arc ^ 1] += amount;
      }
      sent += amount;
    }
    return sent;
  }

  /** Searches the arcs that have more than {@code width} of room. */
  private int nearestSink(int source, double width, double[] room) {
    int stamp = ++search;
    int count = 1;
    seenIn[source] = stamp;
    reached[0] = source;
    for (int at = 0; at < count; at++) {
      for (int arc = firstArc[reached[at]]; arc != NONE; arc = next[arc]) {
        int vertex = head[arc];
        if (room[arc] > width && seenIn[vertex] != stamp) {
          seenIn[vertex] = stamp;
          arcInto[vertex] = arc;
          if (sink[vertex]) {
            return vertex;
          }
          reached[count++] = vertex;
        }
      }
    }
    reachedCount = count;
    return NONE;
  }

  private boolean widenCut(int inner) {
    boolean widened = false;
    for (int at = 0; at < reachedCount; at++) {
      for (int arc = firstArc[reached[at]]; arc != NONE && reached[at] < inner; arc = next[arc]) {
        if (seenIn[head[arc]] != search
            && head[arc] < inner
            && capacity[arc] < 1 - WIDE
            && capacity[arc] != BLOCKED) {
          touch(arc);
          residual[arc] += 1 - capacity[arc];
          widened = true;
        }
      }
    }
    return widened;
  }

  private void touch(int arc) {
    if (touchedCount == touched.length) {
      touched = Arrays.copyOf(touched, 2 * touchedCount);
    }
    touched[touchedCount++] = arc;
  }
}
