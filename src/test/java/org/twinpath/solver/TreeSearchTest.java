package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.twinpath.cut.Cut;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.Solve;
import org.twinpath.solver.internal.proof.Proof;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Termination;
import org.twinpath.solver.internal.tree.BranchAndCut;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.NodeModel;
import org.twinpath.solver.internal.tree.NodeRelaxation;
import org.twinpath.solver.internal.tree.OpenNode;
import org.twinpath.solver.internal.tree.TreeFormulation;
import org.twinpath.testing.Sketch;

/** What the tree does for any formulation, shown on one that is scripted. */
class TreeSearchTest {
  private static final Instance PRISM = Sketch.instance("a-b b-c c-a d-e e-f f-d a-d b-e c-f");
  private static final SolveListener SILENT = new SolveListener() {};

  @Test
  void aLargeNodeWithAWholeNumberedPointIsEnforcedAndNotHandedToScip() {
    Plan plan = planOf(PRISM);
    FractionalPoint twoTriangles =
        FractionalPoint.of(plan.problem(), Sketch.network(PRISM, "a-b b-c c-a d-e e-f f-d"));
    StalledNode node = new StalledNode(twoTriangles, new ArrayList<>());
    SolveState state = SolveState.begin(plan, SILENT, new Termination(60), null, Proof.NONE);

    Solve.run(state, new BranchAndCut(node), null, () -> false);

    assertThat(node.enforced()).anyMatch(cut -> cut.violation(twoTriangles) > 0.5);
  }

  @Test
  void anAlgorithmIsNotGivenAFeatureThatItDoesNotKnow() {
    Plan plan = planOf(Sketch.withNeeds(PRISM, "a b c d e", "f"));
    List<Algorithm> algorithms = List.of(new BranchAndCut(new StalledNode(null, List.of())));

    assertThatThrownBy(() -> Algorithm.forPlan(algorithms, plan))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(Feature.CONNECTED_CLUSTERS.words());
  }

  private static Plan planOf(Instance instance) {
    return Catalog.builtIn().plan(instance, ExactnessTest.parse("heuristics=none"), SILENT);
  }

  /** A large root whose loop of cuts has stalled at a point, and which any cut closes. */
  private record StalledNode(FractionalPoint point, List<Cut> enforced)
      implements TreeFormulation, NodeRelaxation {
    @Override
    public Set<Feature> knownFeatures() {
      return Set.of();
    }

    @Override
    public int mostWaiting(Problem problem) {
      return 1;
    }

    @Override
    public Optional<Function<NodeContext, NodeRelaxation>> root(
        SolveState state, int[][] cheapest) {
      return Optional.of(context -> this);
    }

    @Override
    public boolean bound() {
      return !enforced.isEmpty();
    }

    @Override
    public Size size() {
      return Size.LARGE;
    }

    @Override
    public String describe() {
      return "a scripted LP";
    }

    @Override
    public List<Cut> decisions() {
      return List.of();
    }

    @Override
    public List<Link> links() {
      throw new AssertionError("The node was narrowed.");
    }

    @Override
    public Optional<FractionalPoint> solution() {
      return Optional.of(point);
    }

    @Override
    public List<OpenNode> branch() {
      return List.of();
    }

    @Override
    public OpenNode child(Cut decision) {
      throw new AssertionError("The node was narrowed.");
    }

    @Override
    public boolean enforce(List<Cut> cuts) {
      return enforced.addAll(cuts);
    }

    @Override
    public NodeModel model() {
      throw new AssertionError("The node went to SCIP.");
    }
  }
}
