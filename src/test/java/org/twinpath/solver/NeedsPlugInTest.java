package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.generate.RandomTowns;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveResult.Status;

/** Which methods may run on a problem with needs, and what becomes of users' cuts there. */
class NeedsPlugInTest {
  private static final Instance TOWN = RandomTowns.town(80, 8, 8, 1);

  /** Written against release 1.0, and sure that it suits every problem. */
  private static final class OldSeparator implements Separator {
    @Override
    public String name() {
      return "old-cuts";
    }

    @Override
    public boolean supports(Problem problem) {
      assertThat(problem.features()).isEmpty();
      return true;
    }

    @Override
    public List<Cut> separate(FractionalPoint point, StopSignal stop) {
      throw new AssertionError("Called");
    }
  }

  private static final class OldHeuristic implements Heuristic {
    @Override
    public String name() {
      return "old-search";
    }

    @Override
    public void run(Search search) {
      throw new AssertionError("Called");
    }
  }

  private record Cutter(Set<Feature> knownFeatures, Function<Problem, List<Cut>> code)
      implements Separator {
    @Override
    public String name() {
      return "cutter";
    }

    @Override
    public List<Cut> separate(FractionalPoint point, StopSignal stop) {
      return code.apply(point.problem());
    }
  }

  /** With 2 links it is the example of docs/library.md. */
  private static Cutter groupDegree(Set<Feature> known, int links) {
    return new Cutter(
        known,
        problem ->
            problem.protectedGroups().stream()
                .flatMap(List::stream)
                .map(cluster -> Cut.builder().leaving(problem.sitesOf(cluster), 1).atLeast(links))
                .toList());
  }

  private static int[] withJunctions(Problem problem, int site) {
    IntStream.Builder sites = IntStream.builder().add(site);
    problem.forEachLink(
        site,
        (other, cost) -> {
          if (problem.need(problem.clusterOf(other)).isOptional()) {
            sites.add(other);
          }
        });
    return sites.build().toArray();
  }

  private static SolveResult solve(Separator cutter, String options) {
    Catalog catalog =
        Catalog.builtIn()
            .withSeparator(cutter)
            .withSeparator(new OldSeparator())
            .withHeuristic(new OldHeuristic());
    return new Solver(catalog)
        .solve(TOWN, ExactnessTest.parse("protection=best-effort " + options));
  }

  @ParameterizedTest
  @CsvSource({
    "separators=old-cuts, \"old-cuts\"",
    "heuristics=old-search, \"old-search\"",
    "separators=cutter, \"cutter\"",
    "separators=site-cutset, \"site-cutset\"",
    "separators=hub-partition, \"hub-partition\"",
    "separators=cutset, \"cutset\"",
    "heuristics=ruin-and-recreate, \"ruin-and-recreate\"",
    "heuristics=two-tree, \"two-tree\"",
    "preset=thesis, preset=thesis",
    "formulation=flow, formulation=flow",
    "formulation=dcut, formulation=dcut",
  })
  void aMethodThatDoesNotKnowEveryFeatureIsRefusedByName(String options, String name) {
    Cutter partly = groupDegree(Set.of(Feature.BEST_EFFORT, Feature.OPTIONAL_CLUSTERS), 2);
    assertThatThrownBy(() -> solve(partly, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(name);
  }

  @Test
  void aUsersCutsEnterTheLpAndKeepTheOptimum() {
    // The LP states a site's own degree, so each cut takes in the junctions beside the site.
    Cutter cutter =
        new Cutter(
            Feature.NEEDS,
            problem ->
                problem.protectedGroups().stream()
                    .flatMap(List::stream)
                    .map(
                        cluster ->
                            Cut.builder()
                                .leaving(withJunctions(problem, problem.sitesOf(cluster)[0]), 1)
                                .atLeast(2))
                    .toList());
    SolveResult result = solve(cutter, "separators=cutter heuristics=none");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isEqualTo(solve(cutter, "seed=0").cost());
    assertThat(result.statistics().separators().get("cutter").added()).isPositive();
  }

  @Test
  void aCutThatRemovesAKnownNetworkIsNamed() {
    assertThatThrownBy(() -> solve(groupDegree(Feature.NEEDS, 3), "separators=cutter"))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("\"cutter\"");
  }
}
