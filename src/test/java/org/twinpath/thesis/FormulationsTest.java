package org.twinpath.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.solver.CatalogTest.options;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomInstances;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.scip.PlainHooks;
import org.twinpath.scip.Scip;
import org.twinpath.solver.ExactnessTest;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.Solver;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** The thesis's formulations, its preset and its cut policies. */
class FormulationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "80 | preset=thesis",
        "60 | preset=thesis&heuristics=none&cutPolicy=all",
        "60 | preset=thesis&heuristics=none&cutPolicy=most-violated",
        "60 | preset=thesis&heuristics=none&cutPolicy=orthogonal",
        "40 | preset=thesis&heuristics=two-tree&separators=exact-node-partition",
        "40 | preset=thesis&formulation=dcut",
        "40 | preset=thesis&formulation=flow"
      })
  void agreesWithExhaustiveSearch(int count, String query) {
    RandomProblems.stream(Draws.of(count))
        .forEach(problem -> ExactnessTest.check(problem, options(query)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "60 | preset=thesis&heuristics=none&separators=none",
        "60 | preset=thesis&heuristics=vnd&separators=cutset,f-partition",
        "60 | preset=thesis&formulation=dcut&heuristics=none&separators=none",
        "40 | formulation=dcut&heuristics=none&cutPolicy=orthogonal",
        "30 | formulation=dcut&cutPolicy=most-violated",
        "60 | preset=thesis&formulation=flow&heuristics=none",
        "40 | formulation=flow&heuristics=none",
        "30 | formulation=flow&separators=f-partition"
      })
  void honoursEveryConstraint(int count, String query) {
    RandomProblems.mixed(Draws.of(count))
        .forEach(problem -> ExactnessTest.check(problem, options(query)));
  }

  /** Otherwise SCIP would drop the heuristics' networks without a word. */
  @Test
  void everyModelTakesANetworkAsASolution() {

    for (Problem problem : RandomProblems.tinyMixed(40).toList()) {
      List<Network> networks = new ArrayList<>();
      ExhaustiveSearch.forEachNetwork(problem, networks::add);
      if (!networks.isEmpty()) {
        Network network = networks.get(networks.size() / 2);
        for (String formulation : List.of("cutset", "dcut", "flow")) {
          assertTakes(model(formulation, problem, false, StopSignal.NEVER), network);
        }
      }
    }
  }

  /** FLOW's flows imply DCUT's rows, whose sums over both directions are those of P_c. */
  @Test
  void eachFormulationBoundsAtLeastAsWellAsTheOneBefore() {
    Instance instance = RandomInstances.uniform(24, 8, 1);
    String root = "preset=thesis&heuristics=none&nodeLimit=1&";
    SolveResult cutset = solve(instance, root + "separators=cutset,node-cutset");
    SolveResult dcut = solve(instance, root + "formulation=dcut&separators=none");
    SolveResult flow = solve(instance, root + "formulation=flow");
    assertThat(dcut.rootBound()).isBetween(cutset.rootBound() - 1e-3, flow.rootBound() + 1e-3);
    assertThat(dcut.statistics().separators().get("directed-cutset").cuts()).isPositive();
    assertThat(flow.statistics().separators()).isEmpty();
  }

  @Test
  void thePresetCanStopAfterItsHeuristics() {
    SolveResult result = solve(RandomInstances.uniform(60, 12, 1), "preset=thesis&mode=heuristic");
    assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
    assertThat(result.statistics().incumbents()).containsKeys("cover-and-stitch", "vnd");
    assertThat(result.nodes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cutset", "dcut", "flow"})
  void aModelGivesUpBeingBuiltWhereverTheStopComes(String formulation) {
    Problem problem = RandomProblems.of(RandomProblems.Kind.EUCLIDEAN, 3);
    int[] polls = {0};
    int complete = build(formulation, problem, () -> ++polls[0] < 0);
    for (int after = 0; after < polls[0]; after += 1 + polls[0] / 25) {
      int[] left = {after};
      assertThat(build(formulation, problem, () -> left[0]-- <= 0))
          .isLessThanOrEqualTo(Math.min(complete, problem.siteCount() + after));
    }
  }

  private static MipModel model(
      String formulation, Problem problem, boolean sitesFirst, StopSignal stop) {
    return switch (formulation) {
      case "dcut" -> new DirectedCutModel(problem, sitesFirst, stop);
      case "flow" -> new FlowModel(problem, sitesFirst, stop, false);
      default -> new CutsetModel(problem, sitesFirst, stop);
    };
  }

  private static int build(String formulation, Problem problem, StopSignal stop) {
    MipModel model = model(formulation, problem, true, stop);
    try (Scip scip = new Scip()) {
      model.build(scip, new ObjectiveScale(1, 1, LinearProgram.USUAL_PRECISION));
      return scip.variableCount();
    }
  }

  /** Fixes every variable at the network's value, and asks SCIP whether the rows hold. */
  private static void assertTakes(MipModel model, Network network) {
    double[] values = model.values(network).orElseThrow();
    assertThat(model.lazyRows(values, List::of)).isEmpty();
    assertThat(model.point(values).rounded()).isEqualTo(network);
    try (Scip scip = new Scip()) {
      model.build(scip, new ObjectiveScale(1, 1, LinearProgram.USUAL_PRECISION));
      for (int column = 0; column < values.length; column++) {
        scip.addConstraint(Row.equalTo(new int[] {column}, new double[] {1}, values[column]));
      }
      scip.solve(new PlainHooks());
      assertThat(scip.dualBound()).isCloseTo(network.cost(), within(1e-6));
    }
  }

  private static SolveResult solve(Instance instance, String query) {
    return new Solver().solve(instance, options(query));
  }
}
