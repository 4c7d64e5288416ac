package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.twinpath.heuristic.internal.needs.RouteWatch.Shortfall;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.CutSpace;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.RouteLimit;

/**
 * What the last {@link #scan} of a design found: which terminals are joined, and which duties are
 * broken.
 */
final class Survey {
  /**
   * A protected site that a failure cuts off from a partner, or from the sources if that is none.
   */
  record Weakness(int duty, int site, int partner) {}

  final DutyIndex index;
  private final Problem problem;
  private final Translation translation;
  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final DutyCheck check;
  private final CutSpace space;
  private final IntPredicate used;

  /** The terminals from which a scan starts: the sources or, without any, one terminal. */
  private final int[] roots;

  private final boolean[] isProtected;
  private final boolean[] isSource;
  private final VisitMarks seen;

  /** One for each limit on routes. */
  final List<RouteWatch> watches;

  /** The same for the terminals that are not protected. */
  private final List<RouteWatch> intactWatches;

  Survey(Problem problem, Translation translation, Design design, Effort effort) {
    this.problem = problem;
    this.translation = translation;
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    index = new DutyIndex(problem.duties().owed(), translation.links());
    check = new DutyCheck(index);
    space = check.space();
    used = design::uses;
    seen = new VisitMarks(index.count());
    isProtected = new boolean[graph.sites.length];
    isSource = new boolean[graph.sites.length];
    for (int terminal : graph.terminals) {
      int cluster = problem.clusterOf(translation.siteOf(graph.sites[terminal][0]));
      isProtected[terminal] = problem.need(cluster).isProtected();
      isSource[terminal] = problem.need(cluster).isSource();
    }
    watches = index.list().limits().stream().map(this::watchOf).toList();
    intactWatches = watches.stream().map(watch -> watchOf(watch.gauge, true)).toList();
    int[] order = Ints.shuffled(graph.terminals, effort.random);
    roots =
        problem.sources().isEmpty()
            ? new int[] {
              Arrays.stream(order).filter(this::isProtected).findFirst().orElse(order[0])
            }
            : Arrays.stream(graph.terminals).filter(this::isSource).toArray();
  }

  RouteWatch watchOf(RouteLimit limit) {
    return watchOf(new Gauge(limit, index, translation), false);
  }

  private RouteWatch watchOf(Gauge gauge, boolean intactOnly) {
    return new RouteWatch(
        gauge,
        design,
        index,
        duty ->
            index.waivers(duty).stream().anyMatch(site -> design.has(translation.vertexOf(site))),
        intactOnly,
        effort);
  }

  /** From the next scan on, only the terminals of these sites count as protected. */
  void askFor(BitSet sites) {
    Arrays.fill(isProtected, false);
    BitSet candidates = new BitSet();
    sites.stream()
        .forEach(
            site -> {
              int terminal = graph.clusterOf[translation.vertexOf(site)];
              isProtected[terminal] = true;
              for (int vertex : graph.sites[terminal]) {
                candidates.set(translation.siteOf(vertex));
              }
            });
    check.askFor(candidates);
    effort.spend(graph.vertexCount / 4);
  }

  /**
   * The sites that get all their protection, whether it is asked for or not. Afterwards the survey
   * needs {@link #askFor}.
   */
  BitSet covered() {
    BitSet sites = check.survivors(used, rootSites());
    effort.spend(8L * space.vertexCount());
    for (RouteWatch watch : watches) {
      for (int site : sites.stream().toArray()) {
        int vertex = translation.vertexOf(site);
        sites.set(
            site,
            watch.gauge.most[vertex] == Double.POSITIVE_INFINITY || watch.test(vertex).isEmpty());
      }
    }
    return sites;
  }

  /** Whether the design still has a shortfall that it had before. */
  boolean persists(Shortfall shortfall) {
    return (shortfall.duty() == NONE || isProtected[graph.clusterOf[shortfall.vertex()]])
        && shortfall.watch().persists(shortfall);
  }

  /** Some terminal with an edge whose routes are too long, or cut. This needs no scan. */
  Optional<Shortfall> anyShortfall() {
    int first = watches.isEmpty() ? 0 : effort.random.nextInt(graph.terminals.length);
    for (int limit = 0; limit < watches.size(); limit++) {
      for (int i = 0; i < graph.terminals.length; i++) {
        int terminal = graph.terminals[(first + i) % graph.terminals.length];
        int vertex = design.siteOf(terminal);
        RouteWatch watch = (isProtected[terminal] ? watches : intactWatches).get(limit);
        if (vertex != NONE
            && design.degree(vertex) > 0
            && watch.gauge.most[vertex] < Double.POSITIVE_INFINITY) {
          Optional<Shortfall> shortfall = watch.test(vertex);
          if (shortfall.isPresent()) {
            return shortfall;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The duty in which a vertex alone is lost, or none. */
  int dutyOfLosing(int vertex) {
    List<Integer> alone = List.of(translation.siteOf(vertex));
    return Arrays.stream(graph.arcEdge, graph.firstArc[vertex], graph.firstArc[vertex + 1])
        .limit(1)
        .flatMap(edge -> Arrays.stream(index.dutiesAt(edge)))
        .filter(duty -> index.duty(duty).hazard().failure().sites().equals(alone))
        .findFirst()
        .orElse(NONE);
  }

  int[] roots() {
    return roots;
  }

  boolean isProtected(int terminal) {
    return isProtected[terminal];
  }

  boolean isSource(int terminal) {
    return isSource[terminal];
  }

  /** Every root must have a site. */
  void scan() {
    check.scan(used, rootSites());
    effort.spend(2L * space.vertexCount());
  }

  private int[] rootSites() {
    int[] sites = new int[roots.length];
    Arrays.setAll(sites, at -> translation.siteOf(design.siteOf(roots[at])));
    return sites;
  }

  boolean reaches(int vertex) {
    return vertex != NONE && space.reaches(translation.siteOf(vertex));
  }

  /** Lists the terminals that are not joined. */
  void unjoined(Ints terminals) {
    terminals.clear();
    for (int terminal : graph.terminals) {
      if (!reaches(design.siteOf(terminal))) {
        terminals.add(terminal);
      }
    }
  }

  boolean reachesAllEdges() {
    return space.edgeCount() == design.edges().size();
  }

  /** Whether a duty to a terminal that is joined is broken. */
  boolean isAnyBroken() {
    effort.spend(space.edgeCount());
    return check.isAnyBroken();
  }

  /** For an edge that is reached. */
  long label(int edge) {
    return space.label(edge);
  }

  /** Some broken duty with a site that it cuts off, most often the one that lies farthest out. */
  Optional<Weakness> anyWeakness() {
    effort.spend(space.edgeCount());
    int duty = check.findBroken(effort.random.nextInt(space.edgeCount() + 1), any -> true);
    if (duty == DutyCheck.NONE) {
      return Optional.empty();
    }
    effort.spend(space.vertexCount());
    List<List<Integer>> pieces = check.splits(duty).get(0).pieces();
    int site = outermost(pieces.get(1 + effort.random.nextInt(pieces.size() - 1)));
    return Optional.of(
        new Weakness(
            duty,
            translation.vertexOf(site),
            problem.sources().isEmpty() ? translation.vertexOf(outermost(pieces.get(0))) : NONE));
  }

  /** The deepest in the scan's forest of a few of these sites. */
  private int outermost(List<Integer> sites) {
    int best = NONE;
    int deepest = -1;
    int first = effort.random.nextInt(sites.size());
    int tries = effort.chance(0.15) ? 1 : sites.size();
    for (int i = 0; i < tries; i++) {
      int site = sites.get((first + i) % sites.size());
      if (space.depth(site) > deepest) {
        deepest = space.depth(site);
        best = site;
      }
    }
    return best;
  }

  /** Visits the broken duties that part a vertex from a partner, or from the sources. */
  void forEachParting(int vertex, int partner, IntConsumer visitor) {
    int site = translation.siteOf(vertex);
    int other = partner == NONE ? NONE : translation.siteOf(partner);
    seen.clear();
    for (int end : new int[] {site, other}) {
      for (int at = end;
          at != NONE && space.parentEdge(at) != NONE;
          at = index.graph().other(space.parentEdge(at), at)) {
        for (int duty : index.dutiesAt(space.parentEdge(at))) {
          effort.spend(1);
          if (seen.add(duty)
              && space.mayPart(index.edgesOf(duty), site, other)
              && index.joins(duty, site, other == NONE ? problem.siteCount() : other)
              && !check.isWaived(duty)) {
            visitor.accept(duty);
          }
        }
      }
    }
  }

  /**
   * Lists the edges on cycles whose loss would leave no further link as the only way to a protected
   * site.
   */
  void slackEdges(Ints edges) {
    Map<Long, Long> belowByLabel = new HashMap<>();
    Set<Long> needed = new HashSet<>();
    long lastLabel = 0;
    long lastBelow = 0;
    for (int i = 0; i < space.edgeCount(); i++) {
      int edge = space.edge(i);
      long label = space.label(edge);
      if (label != 0
          && (label != lastLabel || space.below(edge) != lastBelow)
          && !index.groups(edge).isEmpty()) {
        lastLabel = label;
        lastBelow = space.below(edge);
        Long other = belowByLabel.putIfAbsent(label, lastBelow);
        if (other != null && other != lastBelow) {
          needed.add(label);
        }
      }
    }
    edges.clear();
    for (int i = 0; i < space.edgeCount(); i++) {
      int edge = space.edge(i);
      if (space.label(edge) != 0 && !graph.fixed[edge] && !needed.contains(space.label(edge))) {
        edges.add(edge);
      }
    }
    effort.spend(space.edgeCount());
  }
}
