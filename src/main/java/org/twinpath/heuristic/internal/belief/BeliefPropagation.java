package org.twinpath.heuristic.internal.belief;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.model.Adjacency;
import org.twinpath.model.BlockTree;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;

/**
 * The heuristic for costs that ignore the map, such as tariffs. There a cheap network needs cheap
 * links everywhere at once, and no local move leads from one to the next. But such links seldom
 * close short cycles, so {@link Messages} find a nearly optimal choice that falls into few parts. A
 * <em>dive</em> bans a link of the smallest part and asks again, until the choice is a network.
 */
public final class BeliefPropagation implements Heuristic {

  private static final int LINKS_PER_SITE = 8;

  /** The runs of the messages at the start, and without a gain before an open-ended search ends. */
  private static final int START_RUNS = 60;

  private static final int PATIENCE = 600;

  /** Each run adds up to this share of the median cost to each link, at random. */
  private static final double NOISE = 0.15;

  /** A banned link, or one that a site lacks, costs this many times the costliest. */
  private static final double BAN = 100;

  /**
   * A choice with more parts than three, and one for so many clusters, is too far from a network.
   */
  private static final int CLUSTERS_PER_PART = 10;

  /**
   * The search ends after so many runs in a row that give no choice, or one too far from a network.
   */
  private static final int MOST_FAILURES = 4;

  @Override
  public String name() {
    return "belief-propagation";
  }

  @Override
  public void run(Search search) {
    Problem problem = search.problem();
    if (search.stage() != Search.Stage.GUIDED
        && Encoding.isPossible(problem)
        && ignoresTheMap(search)
        && !search.stopped()) {
      new Dives(search).run();
    }
  }

  /** Whether at most sites the two cheapest links break the triangle inequality. */
  private static boolean ignoresTheMap(Search search) {
    Problem problem = search.problem();
    if (problem.instance().costs() instanceof DistanceCosts || search.stopped()) {
      return false;
    }
    int[][] ends = CheapestLinks.of(problem, LINKS_PER_SITE, search);
    int balance = 0;
    for (int site = 0; site < ends.length; site++) {
      int[] own = ends[site];
      for (int at = 1; at < own.length; at++) {
        if (problem.clusterOf(own[at]) != problem.clusterOf(own[0])) {
          double detour = problem.cost(site, own[0]) + problem.cost(site, own[at]);
          balance += problem.cost(own[0], own[at]) > 2 * detour ? 1 : -1;
          break;
        }
      }
    }
    return balance > 0;
  }

  /** One call. */
  private static final class Dives {
    private final Search search;
    private final Problem problem;
    private final Adjacency links;
    private final double[] costs;
    private final double noise;
    private final double ban;
    private final Messages messages;

    /** The costs with the bans of the present dive. */
    private double[] banned;

    Dives(Search search) {
      this.search = search;
      problem = search.problem();
      Set<Link> cheap = new TreeSet<>(problem.requiredLinks());
      cheap.addAll(CheapestLinks.listed(problem, LINKS_PER_SITE, search));
      links = Adjacency.of(problem.siteCount(), cheap);
      costs =
          IntStream.range(0, links.linkCount())
              .mapToDouble(link -> problem.cost(links.from(link), links.to(link)))
              .toArray();
      double[] rising = Arrays.stream(costs).sorted().toArray();
      noise = rising.length == 0 ? 0 : NOISE * rising[rising.length / 2];
      ban =
          BAN
              * (Arrays.stream(costs).max().orElse(0)
                  + IntStream.range(0, problem.siteCount())
                      .mapToDouble(problem::openingCost)
                      .max()
                      .orElse(0));
      problem.requiredLinks().forEach(link -> costs[links.link(link.from(), link.to())] = -ban);
      messages = new Messages(problem, links, ban);
      banned = costs.clone();
    }

    void run() {
      boolean start = search.stage() == Search.Stage.START;
      int failures = 0;
      for (int left = start ? START_RUNS : PATIENCE;
          left > 0 && failures < MOST_FAILURES && !search.stopped();
          left--) {
        double[] noisy =
            Arrays.stream(banned)
                .map(cost -> cost + noise * search.random().nextDouble())
                .toArray();
        Network choice =
            messages
                .settle(noisy, search)
                .map(found -> Network.of(problem.instance(), found))
                .orElse(null);
        List<List<Link>> parts = choice == null ? List.of() : parts(choice);
        boolean usable =
            choice != null && parts.size() <= 3 + problem.clusterCount() / CLUSTERS_PER_PART;
        failures = usable ? 0 : failures + 1;
        if (choice == null
            || !usable
            || choice.cost() >= search.best().map(Network::cost).orElse(Double.POSITIVE_INFINITY)) {
          banned = costs.clone();
        } else if (NetworkChecker.check(problem, choice).valid()) {
          left = search.offer(choice) && !start ? PATIENCE : left;
          banned = costs.clone();
        } else {
          banOneOf(parts.get(0));
        }
      }
    }

    private void banOneOf(List<Link> part) {
      Link link = part.get(search.random().nextInt(part.size()));
      if (!problem.requiredLinks().contains(link)) {
        banned[links.link(link.from(), link.to())] = ban;
      }
    }

    /** The links of each block, the smallest block first. */
    private List<List<Link>> parts(Network choice) {
      BlockTree blocks = BlockTree.of(problem.siteCount(), choice.links());
      Map<Integer, List<Link>> byBlock =
          choice.links().stream()
              .collect(
                  Collectors.groupingBy(
                      link ->
                          blocks.blockAbove(
                              blocks.numberOf(link.from()) > blocks.numberOf(link.to())
                                  ? link.from()
                                  : link.to()),
                      TreeMap::new,
                      Collectors.toList()));
      return byBlock.values().stream().sorted(Comparator.comparingInt(List::size)).toList();
    }
  }
}
