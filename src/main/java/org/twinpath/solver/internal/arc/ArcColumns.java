package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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
 * <p>Link e has the arcs 2e, from its first end, and 2e + 1 back. As the {@link Demands.Shape}
 * says, it has a column for each arc, a column for being in the core, or all three, and its value
 * is their sum. One that is fixed at zero is left out. Along a chain of junctions with two links
 * each, a network without dead ends uses all links alike, so they share their columns.
 *
 * <p>A site has a column for y only where its choice matters. Any other counts as chosen. Under a
 * budget, a protected site also has one for its {@link Problem#protectionOf protection}. A site
 * that is no free junction, and may be in the core or in a tree, has one for being in the core.
 */
final class ArcColumns {
  static final int NONE = SparseSum.NONE;

  /** Which arcs may be used, and which links may be in the core. */
  record Open(IntPredicate arc, IntPredicate core) {
    static final Open ALL = new Open(arc -> true, link -> true);

    static Open links(IntPredicate link) {
      return new Open(arc -> link.test(arc / 2), link);
    }

    boolean hasLink(int link) {
      return core.test(link) || arc.test(2 * link) || arc.test(2 * link + 1);
    }
  }

  private final Demands demands;
  private final Problem problem;
  private final Adjacency links;
  private final boolean everySite;
  private final boolean complete;
  private final int[] siteColumns;
  private final int[] coreSiteColumns;
  private final int[] arcColumns;
  private final int[] coreColumns;
  private final int[] chainEnds;
  private final double[] costs;
  private final BitSet spared = new BitSet();

  /**
   * Numbers the columns, sites first.
   *
   * @param open the arcs and the links of the core that may be used
   * @param everySite whether all sites that can stay unchosen get a column
   * @param complete whether these are all links of interest. Only then do chains share columns
   */
  ArcColumns(Demands demands, Adjacency links, Open open, boolean everySite, boolean complete) {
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
    coreSiteColumns = new int[problem.siteCount()];
    for (int site = 0; site < coreSiteColumns.length; site++) {
      boolean undecided =
          demands.hasCore()
              && problem.isUsable(site)
              && !demands.isAlwaysInCore(site)
              && !isFreeJunction(site);
      coreSiteColumns[site] = undecided ? count++ : siteColumns[site];
    }
    arcColumns = new int[2 * links.linkCount()];
    coreColumns = new int[links.linkCount()];
    Arrays.fill(arcColumns, NONE);
    Arrays.fill(coreColumns, NONE);
    chainEnds = new int[arcColumns.length];
    double[] sums = new double[count + arcColumns.length + coreColumns.length];
    for (int site = 0; site < problem.siteCount(); site++) {
      if (siteColumns[site] != NONE) {
        sums[siteColumns[site]] = problem.openingCost(site);
      }
    }
    for (int first = 0; first < arcColumns.length; first++) {
      count = isInsideChain(tail(first)) ? count : addChain(chainFrom(first), open, sums, count);
    }
    costs = Arrays.copyOf(sums, count);
    for (int link = 0; link < links.linkCount() && problem.hasDuties(); link++) {
      spared.set(link, demands.isSpared(links.from(link), links.to(link)));
    }
  }

  /** Gives a chain the columns from {@code next} on, and returns the next that is free. */
  private int addChain(int[] chain, Open open, double[] sums, int next) {
    int end = head(chain[chain.length - 1]);
    boolean directed = demands.hasArcs() && !demands.isAlwaysInCore(end);
    boolean inCore = demands.hasCore() && coreColumns[chain[0] / 2] == NONE;
    double[] parts = new double[chain.length];
    for (int at = 0; at < chain.length; at++) {
      int arc = chain[at];
      directed &= open.arc.test(arc);
      inCore &= open.core.test(arc / 2);
      parts[at] = problem.cost(tail(arc), head(arc));
      chainEnds[arc] = end;
    }
    int coreColumn = directed ? next + 1 : next;
    for (int arc : chain) {
      arcColumns[arc] = directed ? next : NONE;
      coreColumns[arc / 2] = inCore ? coreColumn : coreColumns[arc / 2];
    }
    int free = inCore ? coreColumn + 1 : coreColumn;
    Arrays.fill(sums, next, free, parts.length == 1 ? parts[0] : Network.sum(Arrays.stream(parts)));
    return free;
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

  /** The column that says whether a site is in the core. */
  int ofCoreSite(int site) {
    return site < coreSiteColumns.length ? coreSiteColumns[site] : siteColumns[site];
  }

  /** The column that says whether a link is in the core. */
  int ofCore(int link) {
    return coreColumns[link];
  }

  int arcCount() {
    return arcColumns.length;
  }

  int ofArc(int arc) {
    return arcColumns[arc];
  }

  /** The last site of the chain that an arc is part of; its head if it is alone. */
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

  double coreValue(double[] values, int link) {
    return coreColumns[link] == NONE ? 0 : values[coreColumns[link]];
  }

  /** An arc's value where the core is oriented half one way and half the other. */
  double flowValue(double[] values, int arc) {
    return arcValue(values, arc) + coreValue(values, arc / 2) / 2;
  }

  /** The values of sites and links, with {@code creep} added to every link. */
  FractionalPoint point(double[] values, double creep) {
    return point(
        values,
        this::ofSite,
        link -> creep + flowValue(values, 2 * link) + flowValue(values, 2 * link + 1));
  }

  /** As {@link #point}, for the core alone. */
  FractionalPoint corePoint(double[] values, double creep) {
    return point(
        values,
        this::ofCoreSite,
        link -> coreColumns[link] == NONE ? 0 : creep + values[coreColumns[link]]);
  }

  private FractionalPoint point(
      double[] values, IntUnaryOperator columnOfSite, IntToDoubleFunction linkValue) {
    double[] y = new double[siteColumns.length];
    for (int site = 0; site < y.length; site++) {
      int column = columnOfSite.applyAsInt(site);
      y[site] =
          column != NONE
              ? values[column]
              : site < problem.siteCount() && problem.isUsable(site) ? 1 : 0;
    }
    int[] from = new int[links.linkCount()];
    int[] to = new int[from.length];
    double[] x = new double[from.length];
    for (int link = 0; link < from.length; link++) {
      from[link] = links.from(link);
      to[link] = links.to(link);
      x[link] = linkValue.applyAsDouble(link);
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
        (demands.root() == Demands.SOURCES ? problem.sources() : List.of(demands.root()))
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
