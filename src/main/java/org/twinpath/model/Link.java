package org.twinpath.model;

import java.util.Comparator;

/** An undirected link between two sites, by index. The smaller index is always {@code from}. */
public record Link(int from, int to) implements Comparable<Link> {
  private static final Comparator<Link> ORDER =
      Comparator.comparingInt(Link::from).thenComparingInt(Link::to);

  public Link {
    if (from > to) {
      int larger = from;
      from = to;
      to = larger;
    }
  }

  /** The end that is not {@code site}. */
  public int other(int site) {
    return site == from ? to : from;
  }

  @Override
  public int compareTo(Link other) {
    return ORDER.compare(this, other);
  }
}
