package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Adjacency;
import org.twinpath.model.BlockTree;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/**
 * The columns of the formulation with needs, on some of a problem's links. Immutable.
 *
 * <p>Link e has the arcs 2e, from its first end, and 2e + 1 back. If the network is {@link
 * Demands#oriented oriented} each arc has a column, and a link's value is their sum; otherwise both
 * stand for the link's one column. An arc that is fixed at zero has none. Along a chain of
 * junctions with two links each, a network without dead ends takes all arcs of one direction or
 * none, so they share a column.
 *
 * <p>A site has a column for y only where its choice matters. Any other counts as chosen. Under a
 * budget, a protected site also has one for its {@link Problem#protectionOf protection}.
 */
final class ArcColumns {
  static final int NONE = SparseSum.NONE;

  private final Demands demands;
  private final Problem problem;
  private final Adjacency links;
  private final boolean everySite;
  private final boolean complete;
  private final int[] siteColumns;
  private final int[] arcColumns;
  private final int[] chainEnds;
  private final double[] costs;
  private final BitSet spared = new BitSet();

  /**
   * Numbers the columns, sites first.
   *
   * @param open whether an arc may be used
   * @param everySite whether all sites that can stay unchosen get a column
   * @param complete whether these are all links of interest. Only then do chains share columns
   */
  ArcColumns(
      Demands demands, Adjacency links, IntPredicate open, boolean everySite, boolean complete) {
    this.demands = demands;
    this.links = links;
    this.everySite = everySite;
    this.complete = complete;
    problem = demands.problem();
    siteColumns = new int[problem.protectionOf(problem.siteCount())];
    int count = 0;
    for (int site = 0; site < siteColumns.length; site++) {
      siteColumns[site] = choiceMatters(site) ? count++ : NONE;
    }
    arcColumns = new int[2 * links.linkCount()];
    Arrays.fill(arcColumns, NONE);
    chainEnds = new int[arcColumns.length];
    double[] sums = new double[count + arcColumns.length];
    for (int site = 0; site < problem.siteCount(); site++) {
      if (siteColumns[site] != NONE) {
        sums[siteColumns[site]] = problem.openingCost(site);
      }
    }
    for (int first = 0; first < arcColumns.length; first++) {
      if (arcColumns[first] == NONE && !isInsideChain(tail(first))) {
        int[] chain = chainFrom(first);
        if (Arrays.stream(chain).allMatch(open)) {
          for (int arc : chain) {
            arcColumns[arc] = count;
            chainEnds[arc] = head(chain[chain.length - 1]);
            chainEnds[arc ^ 1] = tail(first);
            arcColumns[demands.oriented() ? arc : arc ^ 1] = count;
          }
          sums[count++] =
              Network.sum(
                  Arrays.stream(chain).mapToDouble(arc -> problem.cost(tail(arc), head(arc))));
        }
      }
    }
    costs = Arrays.copyOf(sums, count);
    for (int link = 0; link < links.linkCount() && problem.hasDuties(); link++) {
      spared.set(link, demands.isSpared(links.from(link), links.to(link)));
    }
  }

  private boolean choiceMatters(int site) {
    if (site >= problem.siteCount()) {
      int own = site - problem.siteCount();
      return problem.isUsable(own) && problem.need(problem.clusterOf(own)).isProtected();
    }
    return problem.isUsable(site)
        && (problem.openingCost(site) > 0
            || problem.sitesOf(problem.clusterOf(site)).length > 1
            || (!demands.isTerminal(site) && (everySite || problem.topology() == Topology.RING)));
  }

  /** A junction that costs nothing, and that a network has just when it has a link there. */
  boolean isFreeJunction(int site) {
    return siteColumns[site] == NONE && !demands.isTerminal(site);
  }

  private boolean isInsideChain(int site) {
    return complete && links.linksAt(site).length == 2 && isFreeJunction(site);
  }

  private int[] chainFrom(int first) {
    IntStream.Builder chain = IntStream.builder().add(first);
    for (int arc = first; isInsideChain(head(arc)); chain.add(arc)) {
      arc = nextInChain(arc);
    }
    return chain.build().toArray();
  }

  /** For an arc whose head has two links: the arc on from there. */
  int nextInChain(int arc) {
    int[] both = links.linksAt(head(arc));
    return arcFrom(head(arc), both[0] == arc / 2 ? both[1] : both[0]);
  }

  Demands demands() {
    return demands;
  }

  Adjacency links() {
    return links;
  }

  /** As {@link Demands#isSpared}. */
  boolean isSpared(int link) {
    return spared.get(link);
  }

  boolean isComplete() {
    return complete;
  }

  double totalCost() {
    return Arrays.stream(costs).sum();
  }

  boolean hasEverySite() {
    return everySite;
  }

  int count() {
    return costs.length;
  }

  double cost(int column) {
    return costs[column];
  }

  int ofSite(int site) {
    return siteColumns[site];
  }

  int arcCount() {
    return arcColumns.length;
  }

  int ofArc(int arc) {
    return arcColumns[arc];
  }

  /** The last site of the chain that an arc with a column is part of; its head if it is alone. */
  int chainEnd(int arc) {
    return chainEnds[arc];
  }

  int arcFrom(int tail, int link) {
    return 2 * link + (links.from(link) == tail ? 0 : 1);
  }

  int tail(int arc) {
    return arc % 2 == 0 ? links.from(arc / 2) : links.to(arc / 2);
  }

  int head(int arc) {
    return tail(arc ^ 1);
  }

  double arcValue(double[] values, int arc) {
    return arcColumns[arc] == NONE ? 0 : values[arcColumns[arc]];
  }

  /** The values of sites and links, with {@code creep} added to every link. */
  FractionalPoint point(double[] values, double creep) {
    double[] y = new double[siteColumns.length];
    Arrays.setAll(
        y,
        u ->
            siteColumns[u] != NONE
                ? values[siteColumns[u]]
                : u < problem.siteCount() && problem.isUsable(u) ? 1 : 0);
    int[] from = new int[links.linkCount()];
    int[] to = new int[from.length];
    double[] x = new double[from.length];
    for (int link = 0; link < from.length; link++) {
      from[link] = links.from(link);
      to[link] = links.to(link);
      x[link] =
          creep
              + arcValue(values, 2 * link)
              + (demands.oriented() ? arcValue(values, 2 * link + 1) : 0);
    }
    return new FractionalPoint(problem, y, from, to, x);
  }

  /** The links above one half that are joined to the root. Any others only add to the cost. */
  Network network(double[] values) {
    FractionalPoint point = point(values, 0);
    List<Link> taken =
        IntStream.range(0, point.linkCount())
            .filter(link -> point.linkValue(link) > 0.5)
            .mapToObj(link -> new Link(point.from(link), point.to(link)))
            .toList();
    BlockTree parts = BlockTree.of(problem.siteCount(), taken);
    List<Integer> roots =
        (demands.root() == Demands.CORE ? problem.sources() : List.of(demands.root()))
            .stream()
                .map(
                    cluster ->
                        Arrays.stream(problem.sitesOf(cluster))
                            .boxed()
                            .max(Comparator.comparingDouble(point::siteValue))
                            .orElseThrow())
                .toList();
    Set<Integer> fed = roots.stream().map(parts::componentOf).collect(Collectors.toSet());
    return Network.of(
        problem.instance(),
        roots,
        taken.stream().filter(link -> fed.contains(parts.componentOf(link.from()))).toList());
  }
}
