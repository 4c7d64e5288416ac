package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.solver.CatalogTest.options;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.generate.RandomInstances;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.state.Plan;

/** What becomes of a solve whose plug-in misbehaves. */
class PlugInSolveTest {
  private static final Instance INSTANCE = RandomInstances.uniform(24, 8, 1);
  private static final Network OPTIMUM =
      new Solver().solve(INSTANCE, SolveOptions.defaults()).network();

  /** Forbids one link of the optimum. */
  private static final Cut INVALID =
      Cut.builder().link(OPTIMUM.links().get(0).from(), OPTIMUM.links().get(0).to(), 1).atMost(0);

  private record Cutter(Function<FractionalPoint, List<Cut>> code) implements Separator {
    @Override
    public String name() {
      return "cutter";
    }

    @Override
    public List<Cut> separate(FractionalPoint point, StopSignal stop) {
      return code.apply(point);
    }
  }

  private record Finder(Consumer<Search> code) implements Heuristic {
    @Override
    public String name() {
      return "finder";
    }

    @Override
    public void run(Search search) {
      code.accept(search);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"preset=default", "preset=thesis", "preset=thesis&formulation=flow"})
  void aSeparatorThatThrowsIsNamed(String query) {
    Cutter throwing =
        new Cutter(
            point -> {
              throw new ArithmeticException("by zero");
            });
    assertFails(separating(throwing), request(query + "&heuristics=none"), "\"cutter\"", "by zero");
  }

  @Test
  void aCertificateIsRefusedForAPlugInsCutsButNotForItsNetworks() {
    Solver solver =
        new Solver(
            separating(new Cutter(point -> List.of()))
                .withHeuristic(new Finder(search -> search.offer(OPTIMUM))));

    assertThatThrownBy(
            () -> solver.solve(INSTANCE, options("certificate=true&separators=fan,cutter")))
        .hasMessageContainingAll("No certificate", "\"cutter\"");
    assertThat(solver.solve(INSTANCE, options("certificate=true&heuristics=finder")).cost())
        .isEqualTo(OPTIMUM.cost());
  }

  @Test
  void aSeparatorThatReturnsNonsenseIsNamed() {
    SolveRequest request = request("heuristics=none");
    assertFails(separating(new Cutter(point -> null)), request, "\"cutter\"");
    Cut beyond = Cut.builder().site(24, 1).atLeast(1);
    assertFails(separating(new Cutter(point -> List.of(beyond))), request, "\"cutter\"", "24");
  }

  @ParameterizedTest
  @ValueSource(strings = {"preset=default", "preset=thesis", "preset=thesis&formulation=flow"})
  void aCutThatRemovesAKnownNetworkIsShown(String query) {
    assertFails(
        separating(new Cutter(point -> List.of(INVALID))),
        request(query).withStart(OPTIMUM),
        "\"cutter\"",
        INVALID.describe(INSTANCE));
  }

  @Test
  void aCutIsHeldAgainstLaterNetworksEvenIfTheirFinderHushesItUp() {
    Finder hushing =
        new Finder(search -> assertThatThrownBy(() -> search.offer(OPTIMUM)).isNotNull());
    Catalog catalog = separating(new Cutter(point -> List.of(INVALID))).withHeuristic(hushing);
    Plan plan = catalog.plan(INSTANCE, options("separators=cutter&heuristics=finder"));
    SolveParts parts = SolveParts.of(plan, null);
    parts
        .separators()
        .separate(plan.separators().get(0), FractionalPoint.of(plan.problem(), OPTIMUM));
    assertThatThrownBy(() -> parts.heuristics().runAll(Search.Stage.GUIDED, null))
        .hasMessageStartingWith("The separator \"cutter\"")
        .hasMessageContaining(INVALID.describe(INSTANCE));
  }

  @Test
  void aHeuristicThatThrowsOrOffersAnInvalidNetworkIsNamed() {
    SolveRequest request = new SolveRequest(INSTANCE, options("heuristics=finder"));
    Finder throwing =
        new Finder(
            search -> {
              throw new SolveException("gave up");
            });
    assertFails(Catalog.builtIn().withHeuristic(throwing), request, "\"finder\"", "gave up");
    List<Link> path = OPTIMUM.links().subList(1, OPTIMUM.links().size());
    Finder wrong = new Finder(search -> search.offer(Network.of(INSTANCE, path)));
    assertFails(Catalog.builtIn().withHeuristic(wrong), request, "\"finder\"", "splits it");
  }

  /** A thread cannot be killed, so the process that kills the solve must be able to tell. */
  @Test
  void theListenerKnowsWhichPlugInHangs() throws Exception {
    CompletableFuture<Void> hung = new CompletableFuture<>();
    CompletableFuture<List<Cut>> released = new CompletableFuture<>();
    Set<String> running = ConcurrentHashMap.newKeySet();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void plugIn(String name, boolean entered) {
            assertThat(entered ? running.add(name) : running.remove(name)).isTrue();
          }
        };
    Cutter hanging =
        new Cutter(
            point -> {
              hung.complete(null);
              return released.join();
            });
    CompletableFuture<SolveResult> result =
        CompletableFuture.supplyAsync(
            () ->
                new Solver(separating(hanging))
                    .solve(request("heuristics=none").withListener(listener)));
    try {
      hung.get(60, TimeUnit.SECONDS);
      assertThat(running).containsExactly("cutter");
    } finally {
      released.complete(List.of());
    }
    assertThat(result.get(60, TimeUnit.SECONDS).stopReason()).isEqualTo(StopReason.PROVED);
    assertThat(running).isEmpty();
  }

  private static Catalog separating(Cutter cutter) {
    return Catalog.builtIn().withSeparator(cutter);
  }

  private static SolveRequest request(String query) {
    return new SolveRequest(INSTANCE, options(query + "&separators=cutter"));
  }

  private static void assertFails(Catalog catalog, SolveRequest request, String... words) {
    assertThatThrownBy(() -> new Solver(catalog).solve(request))
        .isInstanceOf(SolveException.class)
        .hasMessageContainingAll(words);
  }
}
