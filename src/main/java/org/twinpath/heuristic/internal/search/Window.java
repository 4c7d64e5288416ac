package org.twinpath.heuristic.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.twinpath.heuristic.internal.mesh.Mesh;
import org.twinpath.heuristic.internal.mesh.Skeleton;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Subspace;

/**
 * A subproblem of a large state. A few <em>free</em> clusters may change their sites and links. The
 * rest of the network stays fixed, and is present as its {@link Skeleton}, whose links are
 * required. So a solution of the window that keeps them and survives failures makes the whole
 * survive them.
 */
final class Window {
  private final SearchSpace whole;
  private final Mesh rest;
  private final ClusterSet free;

  /** The free clusters and then the skeleton's; a cluster's place here is its number inside. */
  private final ClusterSet members;

  private final int[] inner;
  private final int[][] required;
  private final int virtualLinkCount;
  private final int[] ends;

  Window(SearchSpace whole, SearchState state, ClusterSet free, boolean sitesFail) {
    this.whole = whole;
    this.free = free;
    rest = new Mesh(whole);
    rest.load(state);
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
    List<Skeleton.VirtualLink> virtualLinks = new Skeleton(rest, members, sitesFail).virtualLinks();
    virtualLinkCount = virtualLinks.size();
    inner = new int[rest.size()];
    for (int i = 0; i < members.size(); i++) {
      inner[members.get(i)] = i;
    }
    required = new int[members.size()][0];
    for (Skeleton.VirtualLink virtualLink : virtualLinks) {
      links.add(virtualLink.from()).add(virtualLink.to());
      SearchSpace.require(required, inner[virtualLink.from()], inner[virtualLink.to()]);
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

  ClusterSet members() {
    return members;
  }

  /**
   * The space of the window; {@code candidates} gives a free cluster's sites, its present one
   * first.
   */
  Subspace subspace(IntFunction<int[]> candidates) {
    int[][] sites = new int[members.size()][];
    for (int i = 0; i < sites.length; i++) {
      int cluster = members.get(i);
      sites[i] = i < free.size() ? candidates.apply(cluster) : new int[] {rest.sites()[cluster]};
    }
    return new Subspace(whole, sites, required);
  }

  /**
   * The present state of the whole as a state of the window's space, from which its search starts.
   */
  SearchState view(SearchSpace space) {
    int[] sites = new int[members.size()];
    Arrays.setAll(sites, space::first);
    return new SearchState(space, sites, ends);
  }

  /**
   * The state of the whole with this solution of the window put in, or empty if that lacks a link
   * of the skeleton. Call it only once.
   */
  Optional<SearchState> merge(Subspace subspace, SearchState inside) {
    for (int i = 0; i < free.size(); i++) {
      rest.move(free.get(i), subspace.outer(inside.site(i)));
    }
    int virtualLinksKept = 0;
    for (int link = 0; link < inside.linkCount(); link++) {
      int a = inside.from(link);
      int b = inside.to(link);
      if (Math.min(a, b) >= free.size() && subspace.space().isRequired(a, b)) {
        virtualLinksKept++;
      } else if (rest.canAdd(members.get(a), members.get(b))) {
        rest.add(members.get(a), members.get(b));
      }
    }
    return virtualLinksKept == virtualLinkCount ? Optional.of(rest.state()) : Optional.empty();
  }
}
