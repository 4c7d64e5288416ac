package org.twinpath.model.choice;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.twinpath.model.BlockTree;

/**
 * A lower bound on the exposure of every network in a graph, whichever candidate each protected
 * cluster takes. With one candidate each it is the exposure of the graph itself.
 *
 * <p>The failures that part two sites lie on their path in the {@link BlockTree}, so the exposure
 * is a sum of distances in that tree. An edge of weight w with k of the p protected sites below it
 * adds w · k · (p − k). That is concave in k, and so at least its chord between the least and the
 * greatest k that the candidates allow. The chords are linear, so each cluster takes its best
 * candidate by itself.
 *
 * <p>A site's weight lies on each of its edges. A pair therefore counts a site between them twice
 * and its own two ends once, which keeps the order of any two networks.
 */
final class ExposureBound {
  private final BlockTree blocks;
  private final ExposureMeasure measure;
  private final int vertexCount;
  private final int clusterCount;

  /**
   * For the edge above each vertex and then each block: how many clusters have all of their
   * candidates below it, and how many have only some.
   */
  private final int[] all;

  private final int[] some;
  private final Map<Integer, Exposure> extras = new HashMap<>();
  private Exposure value = Exposure.NONE;
  private OptionalInt inexactAt = OptionalInt.empty();

  /** Takes the candidates of each protected cluster, which must all lie in one component. */
  ExposureBound(BlockTree blocks, ExposureMeasure measure, List<int[]> candidates) {
    this.blocks = blocks;
    this.measure = measure;
    vertexCount = blocks.vertexCount();
    clusterCount = candidates.size();
    all = new int[vertexCount + blocks.blockCount()];
    some = new int[all.length];
    int[] meetings = candidates.stream().mapToInt(this::count).toArray();
    for (int block = 0; block < blocks.blockCount(); block++) {
      int[] vertices = blocks.verticesOf(block);
      for (int i = 1; i < vertices.length; i++) {
        passUp(vertices[i]);
      }
      passUp(vertexCount + block);
    }
    for (int cluster = 0; cluster < clusterCount; cluster++) {
      if (candidates.get(cluster).length > 1) {
        price(candidates.get(cluster), meetings[cluster]);
      }
    }
  }

  Exposure value() {
    return value;
  }

  /** By how much the bound rises, at the least, if this site is chosen. */
  Exposure extra(int site) {
    return extras.getOrDefault(site, Exposure.NONE);
  }

  /** A candidate below an edge whose chord is not exact, since two clusters may or may not pass. */
  OptionalInt inexactAt() {
    return inexactAt;
  }

  /** Whether some protected cluster reaches a block through this vertex from all its candidates. */
  boolean isCertainGate(int block, int vertex) {
    int node = vertexCount + block;
    return vertex == above(node) ? all[node] + some[node] < clusterCount : all[vertex] > 0;
  }

  /** Counts a cluster, and returns the lowest node that has all of its candidates below it. */
  private int count(int[] sites) {
    int meeting = sites[0];
    if (sites.length > 1) {
      Map<Integer, Integer> below = new HashMap<>();
      for (int site : sites) {
        for (int node = site; node != BlockTree.NONE; node = above(node)) {
          if (below.merge(node, 1, Integer::sum) == sites.length) {
            meeting = node;
            break;
          }
        }
      }
      for (int node = meeting; node != BlockTree.NONE; node = above(node)) {
        below.remove(node);
      }
      below.keySet().forEach(node -> some[node]++);
    }
    all[meeting]++;
    return meeting;
  }

  private void passUp(int node) {
    if (all[node] > 0) {
      all[above(node)] += all[node];
      value = value.plus(weight(node), (long) all[node] * (clusterCount - all[node]));
    }
  }

  private void price(int[] sites, int meeting) {
    Exposure[] prices = new Exposure[sites.length];
    Arrays.fill(prices, Exposure.NONE);
    for (int i = 0; i < sites.length; i++) {
      for (int node = sites[i]; node != meeting; node = above(node)) {
        Exposure weight = weight(node);
        prices[i] = prices[i].plus(weight, clusterCount - 2L * all[node] - some[node]);
        if (some[node] > 1 && weight.exceeds(Exposure.NONE)) {
          inexactAt = OptionalInt.of(sites[i]);
        }
      }
    }
    Exposure least = Collections.min(Arrays.asList(prices));
    value = value.plus(least, 1);
    for (int i = 0; i < sites.length; i++) {
      extras.put(sites[i], prices[i].plus(least, -1));
    }
  }

  private int above(int node) {
    if (node >= vertexCount) {
      return blocks.verticesOf(node - vertexCount)[0];
    }
    int block = blocks.blockAbove(node);
    return block == BlockTree.NONE ? block : vertexCount + block;
  }

  /** The weight of the edge above a node. A bridge's lies on the edge above its lower end. */
  private Exposure weight(int node) {
    if (node >= vertexCount) {
      return measure.ofSite(above(node));
    }
    return blocks.isBridge(blocks.blockAbove(node))
        ? measure.ofSite(node).plus(measure.ofLink(node, above(above(node))), 1)
        : measure.ofSite(node);
  }
}
