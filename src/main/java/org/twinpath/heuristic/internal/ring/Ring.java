package org.twinpath.heuristic.internal.ring;

import java.util.Arrays;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;

/** A cycle through all clusters, as an array, with the site of each and the running cost. */
public final class Ring {
  private final SearchSpace space;
  private final int[] order;
  private final int[] position;
  private final int[] sites;
  private long cost;

  /** The four clusters of each exchange since the ring was loaded or kept, and their number. */
  private int[] log = new int[64];

  private int logged;

  public Ring(SearchSpace space) {
    this.space = space;
    order = new int[space.clusterCount()];
    position = new int[order.length];
    sites = new int[order.length];
  }

  /** Takes over a state that is a ring. */
  public void load(SearchState state) {
    int[] bothNeighbours = new int[order.length];
    for (int link = 0; link < order.length; link++) {
      bothNeighbours[state.from(link)] ^= state.to(link);
      bothNeighbours[state.to(link)] ^= state.from(link);
    }
    int previous = state.from(0);
    int cluster = state.to(0);
    for (int at = 0; at < order.length; at++) {
      place(at, cluster);
      sites[cluster] = state.site(cluster);
      int next = bothNeighbours[cluster] ^ previous;
      previous = cluster;
      cluster = next;
    }
    cost = state.cost();
    keep();
  }

  void copy(Ring other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.position, 0, position, 0, order.length);
    System.arraycopy(other.sites, 0, sites, 0, order.length);
    cost = other.cost;
    keep();
  }

  public SearchState state() {
    return stateOf(space, order, sites.clone());
  }

  /** The ring that visits the clusters in this order. */
  static SearchState stateOf(SearchSpace space, int[] order, int[] sites) {
    int[] ends = new int[2 * order.length];
    for (int at = 0; at < order.length; at++) {
      ends[2 * at] = order[at];
      ends[2 * at + 1] = order[at + 1 == order.length ? 0 : at + 1];
    }
    return new SearchState(space, sites, ends);
  }

  public int size() {
    return order.length;
  }

  long cost() {
    return cost;
  }

  /** Adds to the running cost, which {@link #place} and writes to {@link #sites} do not update. */
  void addCost(long change) {
    cost += change;
  }

  /** The site of each cluster; the array itself. */
  int[] sites() {
    return sites;
  }

  int at(int place) {
    return order[place];
  }

  int placeOf(int cluster) {
    return position[cluster];
  }

  void place(int at, int cluster) {
    order[at] = cluster;
    position[cluster] = at;
  }

  public int next(int cluster) {
    int at = position[cluster] + 1;
    return order[at == order.length ? 0 : at];
  }

  int previous(int cluster) {
    int at = position[cluster];
    return order[(at == 0 ? order.length : at) - 1];
  }

  int step(int cluster, boolean forward) {
    return forward ? next(cluster) : previous(cluster);
  }

  /** Whether {@code b} lies on the way from {@code a} to {@code c}, both included. */
  boolean between(int a, int b, int c, boolean forward) {
    int from = position[forward ? a : c];
    int to = position[forward ? c : a];
    int at = position[b];
    return from <= to ? from <= at && at <= to : from <= at || at <= to;
  }

  /** The weight of a link between the chosen sites of two clusters. */
  long link(int a, int b) {
    return space.link(sites[a], sites[b]);
  }

  /** Replaces a–b and c–d, which point the same way round, by a–c and b–d. */
  void exchange(int a, int b, int c, int d) {
    log = logged == log.length ? Arrays.copyOf(log, 2 * logged) : log;
    log[logged++] = a;
    log[logged++] = b;
    log[logged++] = c;
    log[logged++] = d;
    flip(a, b, c, d);
  }

  /** Makes the exchanges so far final. */
  void keep() {
    logged = 0;
  }

  /** The place in the log to which {@link #undoTo} can return. */
  int mark() {
    return logged;
  }

  void undoTo(int mark) {
    for (; logged > mark; logged -= 4) {
      flip(log[logged - 4], log[logged - 2], log[logged - 3], log[logged - 1]);
    }
  }

  /** Adds the ends of the links that were exchanged since a mark. */
  void collectChanges(int mark, ClusterSet changed) {
    for (int at = mark; at < logged; at++) {
      changed.add(log[at]);
    }
  }

  private void flip(int a, int b, int c, int d) {
    cost += link(a, c) + link(b, d) - link(a, b) - link(c, d);
    if (next(a) == b) {
      reverse(position[b], position[c]);
    } else {
      reverse(position[c], position[b]);
    }
  }

  /** Reverses the stretch or the rest, whichever is shorter; the cycle is the same. */
  private void reverse(int from, int to) {
    int size = order.length;
    int length = (to >= from ? to - from : to - from + size) + 1;
    boolean rest = 2 * length > size;
    int left = rest ? to + 1 : from;
    int right = rest ? from - 1 : to;
    for (int swaps = (rest ? size - length : length) / 2; swaps > 0; swaps--) {
      left = left == size ? 0 : left;
      right = right < 0 ? size - 1 : right;
      int cluster = order[left];
      place(left++, order[right]);
      place(right--, cluster);
    }
  }
}
