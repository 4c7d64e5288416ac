package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinpath.testing.PlanRules.has;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.model.schedule.Schedule.Route;
import org.twinpath.model.schedule.Schedule.Row;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustivePlans;
import org.twinpath.testing.ExhaustivePlans.Candidate;
import org.twinpath.testing.PlanRules;
import org.twinpath.testing.PlanRules.Promise;
import org.twinpath.testing.RandomPlans;

/** Holds each row of a schedule against the failures one by one, on any network of small plans. */
class ScheduleTest {
  private Problem problem;
  private PlanRules rules;
  private Candidate network;

  @Test
  void everyRowFollowsFromTheDefinitions() {
    int unmet = 0;
    int rows = 0;
    for (int seed = 0; seed < Draws.of(900); seed++) {
      Problem drawn = RandomPlans.of(seed);
      problem = new Problem(drawn.instance(), drawn.survivability(), Topology.ANY);
      if (problem.sources().isEmpty() || problem.features().contains(Feature.DIGS)) {
        continue;
      }
      ExhaustivePlans all = new ExhaustivePlans(problem, 0);
      rules = all.rules;
      for (int at = all.joined().size() - 1; at >= 0; at -= 1 + all.joined().size() / 4) {
        network = all.joined().get(at);
        for (Row row : Schedule.of(problem, all.networkOf(network)).sites()) {
          check(row, "Seed " + seed + ", " + network + ", " + row);
          unmet += row.met() ? 0 : 1;
          rows++;
        }
      }
    }
    assertThat(unmet).isBetween(rows / 10, rows - rows / 10);
  }

  @Test
  void underLimitsSomeListedRouteIsShortEnoughAfterEachFailure() {
    int tooLong = 0;
    for (int seed = 0; seed < Draws.of(600); seed++) {
      Problem drawn = RandomPlans.withLimits(seed);
      problem = new Problem(drawn.instance(), drawn.survivability(), Topology.ANY);

      if (!problem.features().contains(Feature.DIGS)) {
        ExhaustivePlans all = new ExhaustivePlans(problem, 0);
        rules = all.rules;
        List<Candidate> joined = all.joined();
        for (int at = joined.size() - 1; at >= 0; at -= 1 + joined.size() / 4) {
          network = joined.get(at);
          for (Row row : Schedule.of(problem, all.networkOf(network)).sites()) {
            checkLimits(row, "Seed " + seed + ", " + network + ", " + row);
            tooLong += !row.met() && row.reason().contains("its limit is") ? 1 : 0;
          }
        }
      }
    }
    assertThat(tooLong).isGreaterThan(Draws.of(600) / 4);
  }

  private void checkLimits(Row row, String where) {
    int site = problem.instance().indexOf(row.id()).orElseThrow();
    List<Promise> asked =
        rules.promises.stream().filter(promise -> promise.site() == site).toList();
    List<Promise> kept =
        asked.stream()
            .filter(promise -> rules.keeps(promise, network.links(), network.sites()))
            .toList();
    assertThat(row.met()).as(where).isEqualTo(kept.size() == asked.size());
    int listed = row.routes().stream().mapToInt(this::linksOf).reduce(0, (a, b) -> a | b);
    double most = problem.instance().term(Term.MAX_ROUTE_KM, site);
    for (Promise promise : kept) {
      int lost = lostWithSites(promise.lostLinks(), promise.lostSites());
      assertThat(rules.keeps(promise, listed, network.sites())).as(where).isTrue();
      assertThat(row.routes())
          .as(where)
          .anyMatch(route -> (linksOf(route) & lost) == 0 && (most == 0 || route.km() <= most));
    }
  }

  private void check(Row row, String where) {
    int site = problem.instance().indexOf(row.id()).orElseThrow();
    List<Promise> asked =
        rules.promises.stream().filter(promise -> promise.site() == site).toList();
    List<Promise> survived =
        asked.stream()
            .filter(promise -> rules.keeps(promise, network.links(), network.sites()))
            .toList();
    assertThat(row.met()).as(where).isEqualTo(asked.size() == survived.size());
    assertThat(row.routes().get(0).km()).as(where).isGreaterThanOrEqualTo(shortest(site, 0, 0));
    assertThat(row.worstKm())
        .as(where)
        .isEqualTo(
            survived.stream()
                .mapToDouble(each -> shortest(site, each.lostLinks(), each.lostSites()))
                .reduce(shortest(site, 0, 0), Math::max));
    for (Promise failure : survived) {
      assertThat(row.routes())
          .as(where)
          .anyMatch(
              route ->
                  (linksOf(route) & lostWithSites(failure.lostLinks(), failure.lostSites())) == 0);
    }
    if (row.routes().size() > 2) {
      List<Integer> paths =
          IntStream.range(0, 1 << rules.links.size())
              .filter(
                  links ->
                      (links & ~network.links()) == 0
                          && rules.joins(site, PlanRules.CORE, links, network.sites(), false))
              .boxed()
              .toList();
      int[] lost =
          survived.stream()
              .mapToInt(each -> lostWithSites(each.lostLinks(), each.lostSites()))
              .toArray();
      assertThat(paths)
          .as(where)
          .noneMatch(
              one ->
                  paths.stream()
                      .anyMatch(
                          other ->
                              Arrays.stream(lost)
                                  .allMatch(cut -> (cut & one) == 0 || (cut & other) == 0)));
    }
    assertThat(row.outageMinutes()).as(where).isCloseTo(outage(site), withinPercentage(0.1));
  }

  private int lostWithSites(int links, int sites) {
    return links | rules.mask(link -> has(sites, link.from()) || has(sites, link.to()));
  }

  private int linksOf(Route route) {
    List<Integer> sites =
        route.sites().stream().map(id -> problem.instance().indexOf(id).orElseThrow()).toList();
    return rules.mask(
        link ->
            IntStream.range(1, sites.size())
                .anyMatch(at -> link.equals(new Link(sites.get(at - 1), sites.get(at)))));
  }

  private double kilometres(int link) {
    return problem.instance().detailsOf(rules.links.get(link)).kilometres();
  }

  private double shortest(int site, int lostLinks, int lostSites) {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, problem.siteCount()).forEach(graph::addVertex);
    int working = network.links() & ~lostWithSites(lostLinks, lostSites);
    IntStream.range(0, rules.links.size())
        .filter(link -> has(working, link))
        .forEach(
            link ->
                graph.setEdgeWeight(
                    graph.addEdge(rules.links.get(link).from(), rules.links.get(link).to()),
                    kilometres(link)));
    return Arrays.stream(rules.sitesWith(Need.SOURCE))
        .mapToDouble(source -> new DijkstraShortestPath<>(graph).getPathWeight(site, source))
        .min()
        .orElseThrow();
  }

  /** With the usual 4 cuts a year on 1,000 km, and 12 hours for each. */
  private double outage(int site) {
    double down = 0;
    IntPredicate cuts =
        lost -> !rules.joins(site, PlanRules.CORE, network.links() & ~lost, network.sites(), false);
    for (int one = 0; one < rules.links.size(); one++) {
      double share = kilometres(one) * 0.004 * 12 / 8760;
      down += cuts.test(1 << one) ? share : 0;
      for (int other = 0; other < one; other++) {
        boolean pair =
            cuts.test(1 << one | 1 << other) && !cuts.test(1 << one) && !cuts.test(1 << other);
        down += pair ? share * kilometres(other) * 0.004 * 12 / 8760 : 0;
      }
    }
    return down * 8760 * 60;
  }
}
