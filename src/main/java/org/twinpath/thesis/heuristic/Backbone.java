package org.twinpath.thesis.heuristic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Link;

/**
 * Which clusters a valid network links, open to change. Here a {@link Link} is a pair of clusters.
 */
final class Backbone {
  private final boolean sitesFail;
  private final Set<Link> links = new HashSet<>();
  private final int[] degree;

  /**
   * Starts without links. The failure to survive is a site's if {@code sitesFail}, else a link's.
   */
  Backbone(int size, boolean sitesFail) {
    this.sitesFail = sitesFail;
    degree = new int[size];
  }

  void add(int u, int v) {
    links.add(new Link(u, v));
    degree[u]++;
    degree[v]++;
  }

  void remove(int u, int v) {
    links.remove(new Link(u, v));
    degree[u]--;
    degree[v]--;
  }

  boolean has(int u, int v) {
    return links.contains(new Link(u, v));
  }

  /** Removes a link if the rest survives without it, and says whether it did. */
  boolean removeIfRedundant(int u, int v) {
    if (degree[u] <= 2 || degree[v] <= 2) {
      return false;
    }
    remove(u, v);
    BlockTree blocks = BlockTree.of(degree.length, links);
    boolean survives =
        sitesFail
            ? blocks.blockCount() == 1
            : IntStream.range(0, blocks.blockCount()).noneMatch(blocks::isBridge);
    if (!survives) {
      add(u, v);
    }
    return survives;
  }

  /**
   * For a link uv that is not redundant, visits the smallest set around u that one more failure
   * would cut off if the link were gone. Whatever replaces the link must touch that set.
   */
  void forEachExposed(int u, int v, IntConsumer visitor) {
    if (degree[u] == 2) {
      visitor.accept(u);
      return;
    }
    Set<Link> rest = new HashSet<>(links);
    rest.remove(new Link(u, v));
    BlockTree.Span weak = BlockTree.of(degree.length, rest).between(List.of(u, v));
    Set<Integer> lost = sitesFail ? Set.copyOf(weak.cutVertices()) : Set.of();
    weak.bridges().forEach(rest::remove);
    rest.removeIf(link -> lost.contains(link.from()) || lost.contains(link.to()));
    BlockTree parts = BlockTree.of(degree.length, rest);
    IntStream.range(0, degree.length)
        .filter(cluster -> parts.componentOf(cluster) == parts.componentOf(u))
        .forEach(visitor);
  }
}
