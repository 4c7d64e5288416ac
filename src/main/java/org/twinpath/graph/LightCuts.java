package org.twinpath.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds light directed cuts between a source and some sinks, by blocking flows (Dinitz, 1970). Each
 * search starts at the source and ends soon after the first sink, and only what it touched is
 * reset. With many sinks the work is therefore local, however large the graph. For one thread.
 */
public final class LightCuts {
  /** A residual capacity up to this is rounding noise. */
  private static final double SATURATED = 1e-10;

  /**
   * A flow uses only paths of more than this width, unless some arc is as thin as creep makes it.
   */
  private static final double WIDE = 0.003;

  private static final double THIN = 1e-5;

  /** A search ends at this many times the vertices after which it met its first sink. */
  private static final int PERSISTENCE = 2;

  /**
   * The flow on thin arcs stays within this many times the side that wide paths reach, and so many
   * vertices more.
   */
  private static final int FENCED_SIDES = 4;

  private static final int FENCED_VERTICES = 50;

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

  private final int[] reached;

  /**
   * By vertex, its distance from the source plus {@code firstLevel}; less if the last search missed
   * it.
   */
  private final long[] level;

  private long firstLevel;
  private long lastLevel;

  /** The arcs back from a sink, and the sinks that the last search met. */
  private final int[] path;

  private final int[] ends;
  private int endCount;

  /** Whether some arc is as thin as creep makes it. */
  private boolean thin;

  private int mostOpen = Integer.MAX_VALUE;
  private int reachedCount;

  private int[] touched = new int[64];
  private int touchedCount;

  public LightCuts(int vertexCount) {
    firstArc = new int[vertexCount];
    Arrays.fill(firstArc, NONE);
    sink = new boolean[vertexCount];
    reached = new int[vertexCount + 1];
    level = new long[vertexCount];
    path = new int[vertexCount + 1];
    ends = new int[vertexCount];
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
    thin |= value > 0 && value < THIN;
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
    while (layer(source, width, flow, 1)) {
      IntStream.Builder back = IntStream.builder();
      for (int vertex = ends[0]; vertex != source; ) {
        int arc = arcBefore(vertex, width, flow);
        back.add(arc);
        vertex = head[arc ^ 1];
      }
      int[] arcs = back.build().toArray();
      double value = Arrays.stream(arcs).mapToDouble(arc -> flow[arc]).min().orElseThrow();
      for (int arc : arcs) {
        flow[arc] -= value;
      }
      paths.add(new Path(arcs, value));
    }
    for (int at = 0; at < touchedCount; at++) {
      flow[touched[at]] = 0;
    }
    reset();
    return paths;
  }

  /**
   * From now on, a side of more than so many vertices becomes sinks once its cuts are found. In a
   * tree all the terminals below it would find those cuts again.
   */
  public void coverSidesAbove(int vertices) {
    mostOpen = vertices;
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
    int[] covered = {};
    double sent = 0;
    while (sides.size() < most) {
      sent = augment(source, sent, limit, WIDE);
      if (sent < limit && sides.isEmpty() && reachedCount > mostOpen) {
        covered =
            Arrays.stream(reached, 0, reachedCount).filter(vertex -> vertex < inner).toArray();
      }
      if (thin && sent < limit) {
        int[] fence = fence();
        sent = augment(source, sent, limit, SATURATED);
        Arrays.stream(fence).forEach(vertex -> sink[vertex] = false);
      }
      if (sent >= limit) {
        break;
      }
      sides.add(Arrays.copyOf(reached, reachedCount));
      if (!widenCut(inner)) {
        break;
      }
    }
    Arrays.stream(covered).forEach(vertex -> sink[vertex] = true);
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

  /**
   * Sends flow on the arcs with more than {@code width} of room, and returns all that is sent. If
   * that is below the limit, {@link #reached} holds the source's side of a minimum cut.
   */
  private double augment(int source, double before, double limit, double width) {
    double sent = before;
    while (sent < limit && layer(source, width, residual, PERSISTENCE)) {
      for (int at = 0; at < endCount && sent < limit; at++) {
        sent = drain(ends[at], sent, limit, width);
      }
    }
    return sent;
  }

  /**
   * A breadth-first search, which goes on for a while after the first sink. Says whether it met
   * any. Whether an arc leads on cannot be foreseen, so the inner loop has no branch.
   */
  private boolean layer(int source, double width, double[] room, int persistence) {
    long first = lastLevel + 2;
    firstLevel = first;
    level[source] = first;
    reached[0] = source;
    endCount = 0;
    int count = 1;
    int most = Integer.MAX_VALUE;
    for (int at = 0; at < count && at < most; at++) {
      int from = reached[at];
      if (sink[from] && at > 0) {
        ends[endCount++] = from;
        most = Math.min(most, persistence * at);
        continue;
      }
      long onward = level[from] + 1;
      for (int arc = firstArc[from]; arc != NONE; arc = next[arc]) {
        int vertex = head[arc];
        long old = level[vertex];
        long taken = (Double.doubleToRawLongBits(width - room[arc]) & (old - first)) >> 63;
        level[vertex] = old + (taken & (onward - old));
        reached[count] = vertex;
        count -= (int) taken;
      }
    }
    reachedCount = count;
    lastLevel = level[reached[count - 1]];

    return endCount > 0;
  }

  /** The first arc with room that enters a vertex from the level before, or none. */
  private int arcBefore(int vertex, double width, double[] room) {
    int back = firstArc[vertex];
    long wanted = level[vertex] - 1;
    while (back != NONE && (level[head[back]] != wanted || room[back ^ 1] <= width)) {
      back = next[back];
    }
    return back == NONE ? NONE : back ^ 1;
  }

  /** Fills the paths that descend the levels from a sink back to the source. */
  private double drain(int end, double before, double limit, double width) {
    double sent = before;
    int length = 0;
    while (length >= 0 && sent < limit) {
      int vertex = length == 0 ? end : head[path[length - 1] ^ 1];
      if (level[vertex] == firstLevel) {
        double amount = Double.POSITIVE_INFINITY;
        for (int at = 0; at < length; at++) {
          amount = Math.min(amount, residual[path[at]]);
        }
        for (int at = length - 1; at >= 0; at--) {
          touch(path[at]);
          residual[path[at]] -= amount;
          residual[path[at] ^ 1] += amount;
          length = residual[path[at]] > width ? length : at;
        }
        sent += amount;
      } else {
        path[length] = arcBefore(vertex, width, residual);
        level[vertex] = path[length] == NONE ? 0 : level[vertex];
        length += path[length] == NONE ? -1 : 1;
      }
    }
    return sent;
  }

  /** Makes sinks of the vertices some way beyond the side last reached, and returns them. */
  private int[] fence() {
    long most =
        Math.min(
            FENCED_SIDES * reachedCount + FENCED_VERTICES,
            reachedCount + mostOpen * (long) FENCED_SIDES);
    int count = reachedCount;
    int at = 0;
    for (; at < count && at < most; at++) {
      for (int arc = firstArc[reached[at]]; arc != NONE && !sink[reached[at]]; arc = next[arc]) {
        if (residual[arc] > SATURATED && level[head[arc]] < firstLevel) {
          level[head[arc]] = firstLevel;
          reached[count++] = head[arc];
        }
      }
    }
    int[] fence = Arrays.stream(reached, at, count).filter(vertex -> !sink[vertex]).toArray();
    Arrays.stream(fence).forEach(vertex -> sink[vertex] = true);
    return fence;
  }

  private boolean widenCut(int inner) {
    boolean widened = false;
    for (int at = 0; at < reachedCount; at++) {
      for (int arc = firstArc[reached[at]]; arc != NONE && reached[at] < inner; arc = next[arc]) {
        if (level[head[arc]] < firstLevel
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
