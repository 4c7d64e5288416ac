package org.twinpath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The parts of a network, as ranges of the numbers that a {@link BlockTree} gives its sites. A
 * component is one range, and so are the sites below a block, so a part is weighed without a look
 * at its sites.
 */
final class NetworkParts {
  /** The sites with the numbers from {@code first} to before {@code end}. */
  record Range(int first, int end) {}

  /** Sites that stay joined, and the least index among them. */
  private record Part(List<Range> ranges, int firstSite) {}

  /** The sites of one need by their numbers, and for each number how many of them precede it. */
  private record Numbered(int[] sites, int[] before) {}

  private final BlockTree blocks;
  private final boolean hasSources;
  private final Map<Need, Numbered> byNeed = new EnumMap<>(Need.class);
  private final List<Part> components = new ArrayList<>();

  /** The parts below each site and each bridge, in the order of their numbers. */
  private final Map<Integer, List<Part>> belowSite = new HashMap<>();

  private final Map<Link, Part> belowBridge = new HashMap<>();

  /** The main part is the greatest in this order. */
  private final Comparator<Part> weight =
      Comparator.<Part>comparingInt(part -> count(part.ranges, Need.PROTECTED))
          .thenComparingInt(part -> count(part.ranges, Need.CONNECTED))
          .thenComparingInt(part -> -part.firstSite);

  NetworkParts(Problem problem, Collection<Integer> sites, BlockTree blocks) {
    this.blocks = blocks;
    hasSources = !problem.sources().isEmpty();
    for (Need need : Need.values()) {
      byNeed.put(
          need,
          numbered(
              sites.stream().filter(s -> problem.need(problem.clusterOf(s)) == need).toList()));
    }
    // For each site: the end of the numbers below it, and the least index there.
    int[] end = IntStream.range(0, blocks.vertexCount()).map(s -> blocks.numberOf(s) + 1).toArray();
    int[] least = IntStream.range(0, end.length).toArray();
    for (int block = 0; block < blocks.blockCount(); block++) {
      int[] members = blocks.verticesOf(block);
      int top = members[0];
      int partEnd = 0;
      int firstSite = Integer.MAX_VALUE;
      for (int at = 1; at < members.length; at++) {
        partEnd = Math.max(partEnd, end[members[at]]);
        firstSite = Math.min(firstSite, least[members[at]]);
      }
      end[top] = Math.max(end[top], partEnd);
      least[top] = Math.min(least[top], firstSite);
      Part part = new Part(List.of(new Range(blocks.numberOf(members[1]), partEnd)), firstSite);
      belowSite.computeIfAbsent(top, site -> new ArrayList<>()).add(part);
      if (blocks.isBridge(block)) {
        belowBridge.put(new Link(top, members[1]), part);
      }
    }
    for (int site : sites) {
      if (blocks.componentOf(site) == site) {
        components.add(new Part(List.of(new Range(blocks.numberOf(site), end[site])), site));
      }
    }
  }

  private Numbered numbered(List<Integer> sites) {
    int[] before = new int[blocks.vertexCount() + 2];
    sites.forEach(site -> before[blocks.numberOf(site) + 1] = 1);
    Arrays.setAll(before, number -> number == 0 ? 0 : before[number] + before[number - 1]);
    int[] inOrder = new int[sites.size()];
    sites.forEach(site -> inOrder[before[blocks.numberOf(site)]] = site);
    return new Numbered(inOrder, before);
  }

  boolean isOnePiece() {
    return components.size() == 1;
  }

  /** The components other than the main one. */
  Loss asTheyAre() {
    return outsideMain(components);
  }

  /** What one site or one link cuts off, where the network {@link #isOnePiece}. */
  Loss after(Failure single) {
    Part whole = components.get(0);
    List<Part> parts = new ArrayList<>();
    List<Range> apart = new ArrayList<>();
    for (int site : single.sites()) {
      parts.addAll(belowSite.getOrDefault(site, List.of()));
      apart.add(new Range(blocks.numberOf(site), blocks.numberOf(site) + 1));
    }
    single.links().stream().map(belowBridge::get).filter(Objects::nonNull).forEach(parts::add);
    parts.forEach(part -> apart.addAll(part.ranges));
    // The tree's root is the network's first site, and every other site has a part above it.
    if (!single.sites().contains(whole.firstSite)) {
      parts.add(new Part(outside(apart), whole.firstSite));
    }
    return outsideMain(parts);
  }

  private List<Range> outside(List<Range> rising) {
    List<Range> rest = new ArrayList<>();
    int first = 0;
    for (Range range : rising) {
      rest.add(new Range(first, range.first));
      first = range.end;
    }
    rest.add(new Range(first, blocks.vertexCount() + 1));
    return rest;
  }

  private Loss outsideMain(List<Part> parts) {
    List<Part> lost = new ArrayList<>(parts);
    if (hasSources) {
      lost.removeIf(part -> count(part.ranges, Need.SOURCE) > 0);
    } else if (!lost.isEmpty()) {
      lost.remove(Collections.max(lost, weight));
    }
    return new Loss(this, lost.stream().flatMap(part -> part.ranges.stream()).toList());
  }

  int count(List<Range> ranges, Need need) {
    int[] before = of(need).before;
    return ranges.stream().mapToInt(range -> before[range.end] - before[range.first]).sum();
  }

  IntStream sites(List<Range> ranges, Need need) {
    Numbered all = of(need);
    BitSet sites = new BitSet();
    for (Range range : ranges) {
      for (int at = all.before[range.first]; at < all.before[range.end]; at++) {
        sites.set(all.sites[at]);
      }
    }
    return sites.stream();
  }

  /**
   * Where runs of the ranges' sites in need begin and end, counted among all sites in need. The
   * borders of an empty range cancel, as do those at which two ranges meet.
   */
  List<Integer> bordersInNeed(List<Range> ranges) {
    SortedSet<Integer> borders = new TreeSet<>();
    for (Range range : ranges) {
      for (int number : List.of(range.first, range.end)) {
        int border = of(Need.PROTECTED).before[number] + of(Need.CONNECTED).before[number];
        if (!borders.add(border)) {
          borders.remove(border);
        }
      }
    }
    return List.copyOf(borders);
  }

  private Numbered of(Need need) {
    return Objects.requireNonNull(byNeed.get(need));
  }
}
