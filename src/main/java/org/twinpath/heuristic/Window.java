package org.twinpath.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A few clusters of a large layout, as a small problem of their own. They may change their sites
 * and links, and the rest of the network is present as the required links of its {@link Skeleton}.
 */
final class Window {
  private final SearchSpace whole;
  private final Mesh rest;
  private final ClusterSet free;

  /** The free clusters and then the skeleton's; a cluster's place here is its number inside. */
  private final ClusterSet members;

  private final int[] inner;
  private final int[][] required;
  private final int boneCount;
  private final int[] ends;

  Window(SearchSpace whole, Layout layout, ClusterSet free, boolean sitesFail) {
    this.whole = whole;
    this.free = free;
    rest = new Mesh(whole);
    rest.load(layout);
    members = new ClusterSet(rest.size());
    members.addAll(free);
    IntStream.Builder links = IntStream.builder();
    for (int i = 0; i < free.size(); i++) {
      int cluster = free.get(i);
      while (rest.degree(cluster) > 0) {
        int other = rest.neighbour(cluster, 0);
        rest.remove(cluster, other);
        members.add(other);
        links.add(cluster).add(other);
      }
    }
    List<Skeleton.Bone> bones = new Skeleton(rest, members, sitesFail).bones();
    boneCount = bones.size();
    inner = new int[rest.size()];
    for (int i = 0; i < members.size(); i++) {
      inner[members.get(i)] = i;
    }
    required = new int[members.size()][0];
    for (Skeleton.Bone bone : bones) {
      links.add(bone.from()).add(bone.to());
      SearchSpace.require(required, inner[bone.from()], inner[bone.to()]);
    }
    keepRequiredLinks();
    ends = links.build().map(cluster -> inner[cluster]).toArray();
  }

  private void keepRequiredLinks() {
    for (int i = 0; i < free.size(); i++) {
      for (int other : whole.required(free.get(i))) {
        if (members.contains(other) && i < inner[other]) {
          SearchSpace.require(required, i, inner[other]);
        }
      }
    }
  }

  int clusterCount() {
    return members.size();
  }

  /**
   * Tabulates the window; {@code candidates} gives a free cluster's sites, its present one first.
   */
  Subspace subspace(IntFunction<int[]> candidates) {
    int[][] sites = new int[members.size()][];
    for (int i = 0; i < sites.length; i++) {
      int cluster = members.get(i);
      sites[i] = i < free.size() ? candidates.apply(cluster) : new int[] {rest.sites()[cluster]};
    }
    return new Subspace(whole, sites, required);
  }

  /** The large layout as seen from inside. */
  Layout view(SearchSpace space) {
    int[] sites = new int[members.size()];
    Arrays.setAll(sites, space::first);
    return new Layout(space, sites, ends);
  }

  /** The large layout with this inside, unless that has broken the skeleton. Call it only once. */
  Optional<Layout> merge(Subspace subspace, Layout inside) {
    for (int i = 0; i < free.size(); i++) {
      rest.move(free.get(i), subspace.outer(inside.site(i)));
    }
    int bonesKept = 0;
    for (int link = 0; link < inside.linkCount(); link++) {
      int a = inside.from(link);
      int b = inside.to(link);
      if (Math.min(a, b) >= free.size() && subspace.space().isRequired(a, b)) {
        bonesKept++;
      } else if (rest.canAdd(members.get(a), members.get(b))) {
        rest.add(members.get(a), members.get(b));
      }
    }
    return bonesKept == boneCount ? Optional.of(rest.layout()) : Optional.empty();
  }
}
