package org.twinpath.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * What the failure of a site or a link cuts off from a network. The main part is the one that keeps
 * most protected sites, or else most connected ones. Each question takes logarithmic time for each
 * part, since the sites on one side of a failure follow one another in a {@link BlockTree}.
 */
public final class Losses {
  /** More names are no longer read. */
  private static final int MOST_NAMED = 12;

  /**
   * The sites in need that are cut off, without the failed one.
   *
   * @param named the first of them, with the protected ones in front
   */
  public record Loss(int protectedSites, int connectedSites, List<Integer> named) {}

  /** The sites with the numbers from {@code first} to before {@code end}. */
  private record Range(int first, int end) {}

  private final BlockTree blocks;
  private final Numbered promised;
  private final Numbered connected;

  /** The ranges below each site and each bridge, in rising order. */
  private final Map<Integer, List<Range>> belowSite = new HashMap<>();

  private final Map<Link, Range> belowBridge = new HashMap<>();

  public Losses(Problem problem, Network network) {
    blocks = BlockTree.of(problem.siteCount(), network.links());
    promised = numbered(problem, network, Need.PROTECTED);
    connected = numbered(problem, network, Need.CONNECTED);
    int[] last = IntStream.range(0, problem.siteCount()).map(blocks::numberOf).toArray();
    for (int block = 0; block < blocks.blockCount(); block++) {
      int[] sites = blocks.verticesOf(block);
      int end = 1 + Arrays.stream(sites).skip(1).map(site -> last[site]).max().orElseThrow();
      Range range = new Range(blocks.numberOf(sites[1]), end);
      last[sites[0]] = Math.max(last[sites[0]], end - 1);
      belowSite.computeIfAbsent(sites[0], site -> new ArrayList<>()).add(range);
      if (blocks.isBridge(block)) {
        belowBridge.put(new Link(sites[0], sites[1]), range);
      }
    }
  }

  public Loss ofSite(int site) {
    List<Range> below = belowSite.getOrDefault(site, List.of());
    List<Range> apart =
        new ArrayList<>(List.of(new Range(blocks.numberOf(site), blocks.numberOf(site) + 1)));
    apart.addAll(below);
    return loss(below, outside(apart));
  }

  public Loss ofLink(Link link) {
    List<Range> below = Stream.ofNullable(belowBridge.get(link)).toList();
    return loss(below, outside(below));
  }

  private static List<Range> outside(List<Range> ranges) {
    List<Range> rest = new ArrayList<>();
    int first = 0;
    for (Range range : ranges) {
      rest.add(new Range(first, range.first));
      first = range.end;
    }
    rest.add(new Range(first, Integer.MAX_VALUE));
    return rest;
  }

  private Loss loss(List<Range> below, List<Range> above) {
    List<Range> lost =
        Stream.concat(Stream.of(above), below.stream().map(List::of))
            .sorted(
                Comparator.comparingInt(promised::count)
                    .thenComparingInt(connected::count)
                    .reversed())
            .skip(1)
            .flatMap(List::stream)
            .toList();
    return new Loss(
        promised.count(lost),
        connected.count(lost),
        Stream.concat(promised.some(lost), connected.some(lost)).limit(MOST_NAMED).toList());
  }

  private Numbered numbered(Problem problem, Network network, Need need) {
    List<Integer> sites =
        network.sites().stream()
            .filter(site -> problem.need(problem.clusterOf(site)) == need)
            .sorted(Comparator.comparingInt(blocks::numberOf))
            .toList();
    return new Numbered(sites, sites.stream().mapToInt(blocks::numberOf).toArray());
  }

  /** The sites of one need, in the order of their numbers. */
  private record Numbered(List<Integer> sites, int[] numbers) {
    int count(List<Range> ranges) {
      return ranges.stream().mapToInt(range -> within(range).size()).sum();
    }

    Stream<Integer> some(List<Range> ranges) {
      return ranges.stream().flatMap(range -> within(range).stream().limit(MOST_NAMED)).sorted();
    }

    private List<Integer> within(Range range) {
      return sites.subList(place(range.first), place(range.end));
    }

    private int place(int number) {
      int at = Arrays.binarySearch(numbers, number);
      return at < 0 ? -at - 1 : at;
    }
  }
}
