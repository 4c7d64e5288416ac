package org.twinpath.solver.internal.tree;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntPredicate;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;

/** A growing list of links, with no object per link. */
public final class LinkList {
  private int[] from = new int[16];
  private int[] to = new int[16];
  private int size;

  public static LinkList of(Collection<Link> links) {
    LinkList list = new LinkList();
    links.forEach(link -> list.add(link.from(), link.to()));
    return list;
  }

  public void add(int u, int v) {
    if (size == from.length) {
      from = Arrays.copyOf(from, 2 * size);
      to = Arrays.copyOf(to, 2 * size);
    }
    from[size] = u;
    to[size++] = v;
  }

  public int size() {
    return size;
  }

  public int from(int link) {
    return from[link];
  }

  public int to(int link) {
    return to[link];
  }

  /** The links whose index passes, in order. */
  public LinkList filter(IntPredicate keep) {
    LinkList kept = new LinkList();
    for (int link = 0; link < size; link++) {
      if (keep.test(link)) {
        kept.add(from[link], to[link]);
      }
    }
    return kept;
  }

  /** The first ends of all links, as a new array. */
  public int[] froms() {
    return Arrays.copyOf(from, size);
  }

  /** The second ends of all links, as a new array. */
  public int[] tos() {
    return Arrays.copyOf(to, size);
  }

  public Adjacency adjacency(int siteCount) {
    return new Adjacency(siteCount, froms(), tos());
  }
}
