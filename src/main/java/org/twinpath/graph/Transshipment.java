package org.twinpath.graph;

/**
 * Routes supplies to demands over undirected capacities, by shortest augmenting paths (Edmonds and
 * Karp, 1972). The flow stays when the supplies change, so a run of questions about neighbouring
 * vertices is answered by short local paths, where JGraphT would start each from nothing. Not
 * thread-safe.
 */
public final class Transshipment {
  /** Less is rounding noise. */
  private static final double NOTHING = 1e-10;

  private static final int NONE = -1;

  private final int[] firstArc;
  private final int[] head;
  private final int[] reverse;
  private final double[] residual;

  /** What each vertex has yet to send, or if negative to receive. */
  private final double[] excess;

  private final int[] senders;
  private final boolean[] listed;
  private final int[] queue;
  private final int[] arcInto;
  private final int[] reachedIn;
  private int senderCount;
  private int search;

  /** Edge i joins {@code from[i]} and {@code to[i]}. */
  public Transshipment(int vertexCount, int[] from, int[] to, double[] capacities) {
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
    queue = new int[vertexCount];
    arcInto = new int[vertexCount];
    reachedIn = new int[vertexCount];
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

  private double listSenders() {
    double sum = 0;
    int kept = 0;
    for (int i = 0; i < senderCount; i++) {
      int vertex = senders[i];
      listed[vertex] = excess[vertex] > NOTHING;
      if (listed[vertex]) {
        senders[kept++] = vertex;
        sum += excess[vertex];
      }
    }
    senderCount = kept;
    return sum;
  }

  /** One breadth-first search from all senders, which serves the nearest demand. */
  private boolean augment() {
    search++;
    int size = 0;
    for (; size < senderCount; size++) {
      queue[size] = senders[size];
      reachedIn[senders[size]] = search;
      arcInto[senders[size]] = NONE;
    }
    for (int taken = 0; taken < size; taken++) {
      int vertex = queue[taken];
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        int other = head[arc];
        if (reachedIn[other] != search && residual[arc] > NOTHING) {
          reachedIn[other] = search;
          arcInto[other] = arc;
          queue[size++] = other;
          if (excess[other] < -NOTHING) {
            send(other);
            return true;
          }
        }
      }
    }
    return false;
  }

  private void send(int receiver) {
    double amount = -excess[receiver];
    int sender = receiver;
    for (; arcInto[sender] != NONE; sender = head[reverse[arcInto[sender]]]) {
      amount = Math.min(amount, residual[arcInto[sender]]);
    }
    amount = Math.min(amount, excess[sender]);
    excess[sender] -= amount;
    excess[receiver] += amount;
    for (int vertex = receiver; vertex != sender; vertex = head[reverse[arcInto[vertex]]]) {
      residual[arcInto[vertex]] -= amount;
      residual[reverse[arcInto[vertex]]] += amount;
    }
  }
}
