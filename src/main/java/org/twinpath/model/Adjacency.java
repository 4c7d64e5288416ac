package org.twinpath.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Numbered links, and for each site those that end there. Immutable: no array may be changed. */
public final class Adjacency {
  /** The number of a link that is not there. */
  public static final int NONE = -1;

  private final int[] from;
  private final int[] to;
  private final int[][] linksAt;

  /** Link i joins {@code from[i]} and {@code to[i]}. */
  public Adjacency(int siteCount, int[] from, int[] to) {
    this.from = from;
    this.to = to;
    int[] degree = new int[siteCount];
    for (int link = 0; link < from.length; link++) {
      degree[from[link]]++;
      degree[to[link]]++;
    }
    linksAt = new int[siteCount][];
    Arrays.setAll(linksAt, site -> new int[degree[site]]);
    for (int link = from.length - 1; link >= 0; link--) {
      linksAt[from[link]][--degree[from[link]]] = link;
      linksAt[to[link]][--degree[to[link]]] = link;
    }
  }

  public static Adjacency of(int siteCount, Collection<Link> links) {
    return new Adjacency(
        siteCount,
        links.stream().mapToInt(Link::from).toArray(),
        links.stream().mapToInt(Link::to).toArray());
  }

  /** The links with both ends among some sites, numbered anew. */
  public Adjacency among(IntPredicate sites) {
    int[] kept =
        IntStream.range(0, from.length)
            .filter(l -> sites.test(from[l]) && sites.test(to[l]))
            .toArray();
    return new Adjacency(
        siteCount(),
        Arrays.stream(kept).map(this::from).toArray(),
        Arrays.stream(kept).map(this::to).toArray());
  }

  public int siteCount() {
    return linksAt.length;
  }

  public int linkCount() {
    return from.length;
  }

  public int from(int link) {
    return from[link];
  }

  public int to(int link) {
    return to[link];
  }

  /** The end of a link that is not {@code site}. */
  public int other(int link, int site) {
    return from[link] == site ? to[link] : from[link];
  }

  /** The links at a site, in rising order. */
  public int[] linksAt(int site) {
    return linksAt[site];
  }

  /** The first link between two sites, or {@link #NONE}. */
  public int link(int u, int v) {
    for (int link : linksAt[u]) {
      if (other(link, u) == v) {
        return link;
      }
    }
    return NONE;
  }
}
