package org.twinpath.solver.internal.arc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveParts;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;

/**
 * The rows on arcs and the dual ascent keep an optimal network: that of exhaustive search, without
 * its needless links. Its cycles are the core, and all else is oriented by a depth-first search as
 * in Robbins's theorem.
 */
class ArcRowsTest {
  @Test
  void everyRowHoldsForAnOptimalNetwork() {
    Random random = new Random(1);
    int[] found = new int[2];
    Set<Demands.Shape> shapes = new HashSet<>();
    forEachOptimum(
        (columns, optimum) -> {
          shapes.add(columns.demands().shape());
          ArcRows formulation = new ArcRows(columns);
          List<Inequality> rows = new ArrayList<>(formulation.stated());
          for (int round = 0; round < 10; round++) {
            double[] values =
                random
                    .ints(columns.count(), -3, 5)
                    .mapToDouble(i -> Math.max(0, i) / 4.0)
                    .toArray();
            List<Inequality> cutsets = formulation.directedCutsets(values, 0, StopSignal.NEVER);
            List<Inequality> junctions = formulation.junctions(values);
            found[0] += cutsets.size();
            found[1] += junctions.size();
            rows.addAll(cutsets);
            rows.addAll(junctions);
          }
          double[] oriented = oriented(columns, optimum);
          assertThat(rows)
              .as(columns.demands().problem().instance().name())
              .allMatch(row -> row.row().violation(oriented) <= 1e-9);
        });
    assertThat(shapes).containsExactlyInAnyOrder(Demands.Shape.values());
    assertThat(found[0]).isGreaterThan(1000);
    assertThat(found[1]).isGreaterThan(1000);
  }

  @Test
  void dualAscentWithThePenaltiesOfAnOptimalNetworkStaysBelowItsCost() {
    int[] tight = {0};
    forEachOptimum(
        (given, optimum) -> {
          ArcColumns columns =
              new ArcColumns(
                  given.demands().withOrientedCore(),
                  given.links(),
                  ArcColumns.Open.ALL,
                  false,
                  false);
          DualBound bound =
              DualAscent.run(
                  columns,
                  columns.demands().root(),
                  StopSignal.NEVER,
                  (cluster, sites, in, dual) -> {});
          double[] oriented = oriented(columns, optimum);
          double least = bound.value();
          for (int column = 0; column < oriented.length; column++) {
            least += oriented[column] * bound.penalties()[column];
          }
          assertThat(least)
              .as(columns.demands().problem().instance().name())
              .isLessThanOrEqualTo(optimum.cost() + 1e-6);
          tight[0] += bound.value() > 0.9 * optimum.cost() ? 1 : 0;
        });
    assertThat(tight[0]).isGreaterThan(30);
  }

  /** Strict problems are pieces as they stand. */
  private static void forEachOptimum(BiConsumer<ArcColumns, Network> test) {
    for (Problem problem : RandomNeeds.mixed(1200).toList()) {
      boolean piece =
          problem.protection() == Protection.STRICT
              && problem.topology() == Topology.ANY
              && problem.clustersWith(Need.CONNECTED).size() > 1;
      Optional<Network> optimum = piece ? ExhaustiveNeeds.optimum(problem) : Optional.empty();
      if (optimum.isPresent()) {
        Adjacency links =
            InitialLinks.all(SolveParts.of(problem, "seed=0").state())
                .adjacency(problem.siteCount());
        test.accept(
            new ArcColumns(Demands.of(problem), links, ArcColumns.Open.ALL, false, false),
            optimum.get());
      }
    }
  }

  private static double[] oriented(ArcColumns columns, Network network) {
    Demands demands = columns.demands();
    Set<Link> links = new HashSet<>(network.links());
    for (int pass = 0; pass < network.links().size(); pass++) {
      for (Link link : List.copyOf(links)) {
        links.remove(link);
        if (!NetworkChecker.check(demands.problem(), withoutDeadEnds(demands, links)).valid()) {
          links.add(link);
        }
      }
    }
    links.retainAll(withoutDeadEnds(demands, links).links());
    int root =
        network.sites().stream()
            .filter(site -> demands.problem().clusterOf(site) == demands.root())
            .findAny()
            .orElseThrow();
    double[] values = new double[columns.count()];
    Set<Link> core = demands.hasCore() ? pruned(links, site -> true) : Set.of();
    walk(columns, root, links, core, new HashSet<>(), values);
    return values;
  }

  private static Network withoutDeadEnds(Demands demands, Set<Link> links) {
    return Network.of(
        demands.problem().instance(),
        List.copyOf(pruned(links, site -> !demands.isTerminal(site))));
  }

  /** What is left when these sites go, again and again, wherever they have one link. */
  private static Set<Link> pruned(Set<Link> links, IntPredicate mayGo) {
    IntPredicate goes =
        site ->
            mayGo.test(site)
                && links.stream().filter(link -> link.from() == site || link.to() == site).count()
                    == 1;
    Set<Link> left = new HashSet<>(links);
    return left.removeIf(link -> goes.test(link.from()) || goes.test(link.to()))
        ? pruned(left, mayGo)
        : left;
  }

  private static void walk(
      ArcColumns columns,
      int site,
      Set<Link> unwalked,
      Set<Link> core,
      Set<Integer> seen,
      double[] values) {
    if (seen.add(site)) {
      if (columns.ofSite(site) != ArcColumns.NONE) {
        values[columns.ofSite(site)] = 1;
      }
      for (int link : columns.links().linksAt(site)) {
        int next = columns.links().other(link, site);
        if (unwalked.remove(new Link(site, next))) {
          boolean inCore = core.contains(new Link(site, next));
          values[inCore ? columns.ofCore(link) : columns.ofArc(columns.arcFrom(site, link))] = 1;
          for (int end : new int[] {site, next}) {
            if (inCore && columns.ofCoreSite(end) != ArcColumns.NONE) {
              values[columns.ofCoreSite(end)] = 1;
            }
          }
          walk(columns, next, unwalked, core, seen, values);
        }
      }
    }
  }
}
