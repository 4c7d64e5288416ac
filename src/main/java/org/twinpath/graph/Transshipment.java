package org.twinpath.graph;

import java.util.Arrays;

/**
 * Routes supplies to demands over undirected capacities, by shortest augmenting paths (Edmonds and
 * Karp, 1972). The flow stays when the supplies change, so a run of questions about neighbouring
 * vertices is answered by short local paths, where JGraphT would start each from nothing. Not
 * thread-safe.
 */
public final class Transshipment {
  /** Less is rounding noise. */
  private static final double NOTHING = 1e-10;

  /** A search ends at this many times the vertices after which it met its first demand. */
  private static final int PERSISTENCE = 3;

  private static final int NONE = -1;

  private final double dust;
  private final int[] firstArc;
  private final int[] head;
  private final int[] reverse;
  private final double[] residual;

  /** What each vertex has yet to send, or if negative to receive. */
  private final double[] excess;

  private final int[] senders;
  private final boolean[] listed;

  /**
   * The search's vertices in order; and by place in it, the arc that led there and from which
   * place.
   */
  private final int[] queue;

  private final int[] arcInto;
  private final int[] placeBefore;

  private final int[] reachedIn;
  private int senderCount;
  private int search;
  private int reachedCount;

  /** Edge i joins {@code from[i]} and {@code to[i]}. */
  public Transshipment(int vertexCount, int[] from, int[] to, double[] capacities) {
    this(vertexCount, from, to, capacities, NOTHING);
  }

  /**
   * As that, but a capacity or supply of at most {@code dust} counts as none. That spares the many
   * paths that carry next to nothing, and a bottleneck may then be none by that much for each edge.
   */
  public Transshipment(int vertexCount, int[] from, int[] to, double[] capacities, double dust) {
    this.dust = dust;
    firstArc = new int[vertexCount + 1];
    for (int edge = 0; edge < from.length; edge++) {
      firstArc[from[edge] + 1]++;
      firstArc[to[edge] + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      firstArc[vertex + 1] += firstArc[vertex];
    }
    head = new int[2 * from.length];
    reverse = new int[head.length];
    residual = new double[head.length];
    int[] next = firstArc.clone();
    for (int edge = 0; edge < from.length; edge++) {
      int forward = next[from[edge]]++;
      int backward = next[to[edge]]++;
      head[forward] = to[edge];
      head[backward] = from[edge];
      reverse[forward] = backward;
      reverse[backward] = forward;
      residual[forward] = capacities[edge];
      residual[backward] = capacities[edge];
    }
    excess = new double[vertexCount];
    senders = new int[vertexCount];
    listed = new boolean[vertexCount];
    queue = new int[vertexCount + 1];
    arcInto = new int[queue.length];
    placeBefore = new int[queue.length];
    reachedIn = new int[vertexCount];
  }

  /**
   * All vertices from 0 on, depth first, so that questions asked in this order have short answers.
   */
  int[] depthFirstOrder() {
    int[] order = new int[excess.length];
    boolean[] seen = new boolean[order.length];
    int[] stack = new int[order.length + head.length];
    int top = order.length;
    Arrays.setAll(stack, place -> order.length - 1 - place);
    for (int size = 0; size < order.length; ) {
      int vertex = stack[--top];
      if (!seen[vertex]) {
        seen[vertex] = true;
        order[size++] = vertex;
        for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
          stack[top++] = head[arc];
        }
      }
    }
    return order;
  }

  /** Adds to a vertex's supply; a demand is a negative supply. */
  public void addSupply(int vertex, double amount) {
    excess[vertex] += amount;
    if (!listed[vertex]) {
      listed[vertex] = true;
      senders[senderCount++] = vertex;
    }
  }

  /**
   * Routes all that can be routed, or all but {@code negligible}, and returns the supply left. If
   * that is more than negligible, it is the most by which any set's net supply exceeds the capacity
   * around it, and {@link #bottleneck} gives the smallest such set.
   */
  public double route(double negligible) {
    while (true) {
      double left = listSenders();
      if (left <= negligible || !augment()) {
        return left;
      }
    }
  }

  /** After a {@link #route} that left more than was negligible. */
  public boolean[] bottleneck() {
    boolean[] side = new boolean[excess.length];
    for (int vertex = 0; vertex < side.length; vertex++) {
      side[vertex] = reachedIn[vertex] == search;
    }
    return side;
  }

  /**
   * Adds this much capacity to each edge that leaves the {@link #bottleneck}, and says whether any
   * does.
   */
  public boolean widenBottleneck(double amount) {
    boolean any = false;
    for (int at = 0; at < reachedCount; at++) {
      for (int arc = firstArc[queue[at]]; arc < firstArc[queue[at] + 1]; arc++) {
        if (reachedIn[head[arc]] != search) {
          residual[arc] += amount;
          residual[reverse[arc]] += amount;
          any = true;
        }
      }
    }
    return any;
  }

  /** The vertices of the {@link #bottleneck}, in time linear in their number. */
  public int[] reached() {
    return Arrays.copyOf(queue, reachedCount);
  }

  private double listSenders() {
    double sum = 0;
    int kept = 0;
    for (int i = 0; i < senderCount; i++) {
      int vertex = senders[i];
      listed[vertex] = excess[vertex] > dust;
      if (listed[vertex]) {
        senders[kept++] = vertex;
        sum += excess[vertex];
      }
    }
    senderCount = kept;
    return sum;
  }

  /**
   * One breadth-first search from all senders, which serves the demands that it meets. After the
   * first it goes on only for a while, since more and more of its paths are then full.
   */
  private boolean augment() {
    search++;
    int size = 0;
    for (; size < senderCount; size++) {
      queue[size] = senders[size];
      reachedIn[senders[size]] = search;
      arcInto[size] = NONE;
    }
    int limit = Integer.MAX_VALUE;
    for (int taken = 0; taken < size && taken < limit; taken++) {
      int vertex = queue[taken];
      for (int arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        int other = head[arc];
        queue[size] = other;
        arcInto[size] = arc;
        placeBefore[size] = taken;
        if (excess[other] < -dust) {
          if (residual[arc] > dust) {
            send(size);
            limit = Math.min(limit, PERSISTENCE * (taken + 1));
          }
        } else {
          // Whether an arc leads on cannot be foreseen, so this has no branch.
          int age = reachedIn[other] - search;
          int onward = (int) (Double.doubleToRawLongBits(dust - residual[arc]) >> 63) & (age >> 31);
          reachedIn[other] -= age & onward;
          size -= onward;
        }
      }
    }
    reachedCount = size;
    return limit < Integer.MAX_VALUE;
  }

  /** Sends what it can along the path that ends at this place of the queue. */
  private void send(int last) {
    double amount = -excess[queue[last]];
    int first = last;
    for (; arcInto[first] != NONE; first = placeBefore[first]) {
      double room = residual[arcInto[first]];
      if (room <= dust) {
        return;
      }
      amount = Math.min(room, amount);
    }
    amount = Math.min(amount, excess[queue[first]]);
    excess[queue[first]] -= amount;
    excess[queue[last]] += amount;
    for (int place = last; place != first; place = placeBefore[place]) {
      residual[arcInto[place]] -= amount;
      residual[reverse[arcInto[place]]] += amount;
    }
  }
}
