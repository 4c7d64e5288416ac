package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.twinpath.cut.ClusterFlows;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;
import org.twinpath.model.duty.Budget;
import org.twinpath.solver.internal.arc.InequalityWriter.Part;

/**
 * The rows of the integer program with needs that are the model's own. The others come from
 * separators.
 *
 * <pre>
 * stated            y(V_i) = 1, or ≤ 1 if optional;  required links;
 *                   x(δ(u)) ≤ 2, or 1, at a building
 *                   z(δ(u)) ≥ 2 w_u, and = in a ring;  t(δ⁻(u)) + w_u = y_u beside trees
 * directed cutsets  x(δ⁻(S)) ≥ y(S ∩ V_t) − y(S ∩ V_root)  for each terminal t outside the core
 *                   x(δ⁺(S)) ≥ y(S ∩ V_i) − y(S ∩ V_j)     for i and j of an oriented group
 * junctions         an arc into an optional site needs an arc out by another link;
 *                   an arc out of any site but the root needs an arc in by another link;
 *                   t(δ⁺(u)) ≥ t(δ⁻(u)) at an optional site of a tree
 * </pre>
 *
 * Here z stands for the links of the core, w for its sites, and t for the arcs of trees. On an arc,
 * x is t + z / 2. The rows cut off networks with a dead end at an optional site, or with a cycle
 * outside the core. Taking a link of those away costs nothing, so an optimal network stays.
 */
final class ArcRows {
  private static final double VIOLATED = 1e-3;

  /**
   * The share of a step by which the row of a quota is eased, so that no rounding refuses a network
   * that just meets it.
   */
  private static final double QUOTA_SLACK = 1e-3;

  private final ArcColumns columns;
  private final Demands demands;
  private final Problem problem;
  private final InequalityWriter writer;

  ArcRows(ArcColumns columns) {
    this.columns = columns;
    demands = columns.demands();
    problem = demands.problem();
    writer = new InequalityWriter(columns);
  }

  ArcColumns columns() {
    return columns;
  }

  InequalityWriter writer() {
    return writer;
  }

  /** The rows that every LP has. An equation is two of them. */
  List<Inequality> stated() {
    List<Inequality> rows = new ArrayList<>();
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] sites = problem.sitesOf(cluster);
      if (problem.need(cluster).isOptional()) {
        if (sites.length > 1) {
          rows.add(writer.of(Cut.builder().sites(sites, 1).atMost(1)));
        }
      } else if (columns.ofSite(sites[0]) != ArcColumns.NONE) {
        Arrays.stream(sites).forEach(site -> writer.site(site, 1));
        rows.add(writer.equalTo(1));
      }
    }
    for (Link link : problem.requiredLinks()) {
      rows.add(writer.of(Cut.builder().link(link.from(), link.to(), 1).atLeast(1)));
      if (demands.hasArcs() && problem.cost(link.from(), link.to()) == 0) {
        rows.add(writer.of(Cut.builder().link(link.from(), link.to(), 1).atMost(1)));
      }
    }
    problem.budget().ifPresent(budget -> addQuota(budget, rows));
    for (int building : problem.drops().withChoice()) {
      rows.add(
          writer.of(
              Cut.builder()
                  .leaving(new int[] {building}, 1)
                  .atMost(problem.drops().allowed(building))));
    }
    for (int site = 0; site < problem.siteCount(); site++) {
      if (problem.isUsable(site) && !columns.isFreeJunction(site)) {
        addDegrees(site, rows);
      }
    }
    return rows;
  }

  /** A chosen site has two links in the core, or else one arc into it. */
  private void addDegrees(int site, List<Inequality> rows) {
    int[] own = {site};
    boolean ring = problem.topology() == Topology.RING;
    Need need = problem.need(problem.clusterOf(site));
    if (demands.hasCore()
        && (ring || !problem.hasDuties() || (need.isProtected() && !need.isSource()))) {
      writer.on(Part.CORE).leaving(own, 1).site(site, -2);
      rows.add(ring ? writer.equalTo(0) : writer.atLeast(0));
    }
    if (demands.hasCore()
        ? !demands.isAlwaysInCore(site)
        : demands.isTree() && columns.ofSite(site) != ArcColumns.NONE && !demands.isRoot(site)) {
      if (demands.hasCore()) {
        writer.on(Part.CORE).site(site, 1);
      }
      rows.add(writer.on(Part.TREES).crossing(own, true, 1).site(site, -1).equalTo(0));
    }
  }

  /** The row of the quota is scaled to a mean coefficient of 1. */
  private void addQuota(Budget budget, List<Inequality> rows) {
    int[] sites =
        problem.protectedClusters().stream()
            .flatMapToInt(cluster -> Arrays.stream(problem.sitesOf(cluster)))
            .toArray();
    double mean = Math.max(1, Arrays.stream(sites).mapToLong(budget::stepsOf).average().orElse(0));
    Cut.Builder quota = Cut.builder();
    for (int site : sites) {
      quota.site(problem.protectionOf(site), budget.stepsOf(site) / mean);
      if (columns.ofSite(site) != ArcColumns.NONE) {
        rows.add(
            writer.of(Cut.builder().site(site, 1).site(problem.protectionOf(site), -1).atLeast(0)));
      }
    }
    rows.add(writer.of(quota.atLeast((budget.quota().orElseThrow() - QUOTA_SLACK) / mean)));
  }

  /** The directed cutsets that are light even with {@code creep} on every arc. */
  List<Inequality> directedCutsets(double[] values, double creep, StopSignal stop) {
    List<Inequality> rows = new ArrayList<>();
    if (demands.hasArcs()) {
      FractionalPoint point = columns.point(values, 0);
      ClusterFlows backward = flows(point, values, creep, true);
      if (demands.hasTrees()) {
        backward.coveringLargeSides();
      }
      List<Integer> terminals = new ArrayList<>(demands.terminals());
      if (demands.hasCore()) {
        terminals.removeIf(demands.grouped()::get);
        backward.endingAt(demands.groups().get(0));
      }
      test(backward, demands.root(), ClusterFlows.shuffled(terminals, point), true, stop, rows);
      for (List<Integer> group : demands.hasCore() ? List.<List<Integer>>of() : demands.groups()) {
        ClusterFlows forward = flows(point, values, creep, false);
        List<Integer> order = ClusterFlows.shuffled(group, point);
        if (problem.hasDuties()) {
          if (problem.budget().isPresent()) {
            // A cluster that has been tested may end the flows of those that ask for no more.
            order.sort(
                Comparator.comparingDouble(
                    cluster ->
                        cluster == Demands.SOURCES
                            ? 0
                            : -point.protectionValue(problem.sitesOf(cluster)[0])));
          }
          test(forward.supplying(point::protectionValue), demands.root(), order, false, stop, rows);
        } else {
          test(forward, order.get(0), order, false, stop, rows);
          test(backward, order.get(0), order, true, stop, rows);
        }
      }
    }
    return rows;
  }

  private ClusterFlows flows(
      FractionalPoint point, double[] values, double creep, boolean reversed) {
    ClusterFlows flows = new ClusterFlows(point, 1);
    for (int link = 0; link < columns.links().linkCount(); link++) {
      int arc = 2 * link + (reversed ? 1 : 0);
      double along = capacity(values, arc, creep);
      double against = capacity(values, arc ^ 1, creep);
      boolean bothWays = !reversed && columns.isSpared(link);
      flows.addLink(
          columns.links().from(link),
          columns.links().to(link),
          bothWays ? along + against : along,
          bothWays ? along + against : against);
    }
    return flows;
  }

  private double capacity(double[] values, int arc, double creep) {
    boolean open =
        columns.ofArc(arc) != ArcColumns.NONE || columns.ofCore(arc / 2) != ArcColumns.NONE;
    return open ? Math.max(0, columns.flowValue(values, arc)) + creep : 0;
  }

  private void test(
      ClusterFlows flows,
      int root,
      List<Integer> clusters,
      boolean inward,
      StopSignal stop,
      List<Inequality> rows) {
    int[] rootSites = demands.sitesOf(root);
    flows.test(
        rootSites,
        clusters.stream().filter(cluster -> cluster != root).toList(),
        stop,
        (cluster, side) -> {
          Arrays.stream(ClusterFlows.within(problem, side, cluster))
              .forEach(site -> writer.site(inward ? site : problem.protectionOf(site), -1));
          Arrays.stream(side)
              .filter(
                  site ->
                      root == Demands.SOURCES
                          ? demands.isRoot(site)
                          : problem.clusterOf(site) == root)
              .forEach(site -> writer.site(site, 1));
          if (!inward && problem.hasDuties()) {
            writer.sparedInto(side);
          }
          rows.add(writer.crossing(side, inward, 1).atLeast(0));
        });
  }

  /**
   * The directed cutsets and the given cuts that a whole-numbered point violates by {@code least}.
   */
  List<Inequality> lazy(double[] values, List<Cut> cuts, double least) {
    List<Inequality> rows = directedCutsets(values, 0, StopSignal.NEVER);
    cuts.forEach(cut -> rows.add(writer.of(cut)));
    rows.removeIf(row -> row.row().violation(values) < least);
    return rows;
  }

  /** The violated junction rows, at most three for each site. */
  List<Inequality> junctions(double[] values) {
    List<Inequality> rows = new ArrayList<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (!demands.isTerminal(site)) {
        if (demands.hasTrees()) {
          addBalance(values, site, rows);
        }
        addContinuation(values, site, false, demands.hasCore() ? Part.CORE : Part.WHOLE, rows);
      }
      if (demands.hasArcs() && !demands.isRoot(site) && !demands.isAlwaysInCore(site)) {
        addContinuation(values, site, true, Part.WHOLE, rows);
      }
    }
    return rows;
  }

  /** A tree that enters an optional site leaves it again. */
  private void addBalance(double[] values, int site, List<Inequality> rows) {
    double surplus = 0;
    for (int link : columns.links().linksAt(site)) {
      int arc = columns.arcFrom(site, link);
      surplus += columns.arcValue(values, arc ^ 1) - columns.arcValue(values, arc);
    }
    if (surplus > VIOLATED) {
      int[] own = {site};
      rows.add(writer.on(Part.TREES).crossing(own, false, 1).crossing(own, true, -1).atLeast(0));
    }
  }

  /** The arcs that enter a site, or leave it, make up for any arc of the other sense. */
  private void addContinuation(
      double[] values, int site, boolean inward, Part part, List<Inequality> rows) {
    IntToDoubleFunction value =
        arc ->
            part == Part.CORE
                ? columns.coreValue(values, arc / 2) / 2
                : columns.flowValue(values, arc);
    double total = 0;
    double heaviest = 0;
    int worst = ArcColumns.NONE;
    for (int link : columns.links().linksAt(site)) {
      int arc = columns.arcFrom(site, link) ^ (inward ? 1 : 0);
      total += value.applyAsDouble(arc);
      double both = value.applyAsDouble(arc) + value.applyAsDouble(arc ^ 1);
      worst = both > heaviest ? link : worst;
      heaviest = Math.max(heaviest, both);
    }
    if (heaviest > total + VIOLATED) {
      rows.add(writer.on(part).crossing(new int[] {site}, inward, 1).link(worst, -1).atLeast(0));
    }
  }
}
