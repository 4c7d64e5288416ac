package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;

/** Limits, cancelling, reports and repeatability. */
class SolverTest {
  /** Its root leaves a gap. */
  private static final Instance BRANCHING = RandomInstances.uniform(150, 50, 2);

  private static final Instance HARD = RandomInstances.uniform(1500, 300, 1);
  private static final SolveResult PROVED = solve(BRANCHING, "seed=0");

  private static SolveResult solve(Instance instance, String options) {
    return new Solver().solve(instance, ExactnessTest.parse(options));
  }

  @Test
  void aSeedRepeatsItsNetworkAndItsSearch() {
    SolveResult again = solve(BRANCHING, "seed=0");
    assertThat(PROVED.nodes()).isGreaterThan(3);
    assertThat(again.network()).isEqualTo(PROVED.network());
    assertThat(again.nodes()).isEqualTo(PROVED.nodes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodeLimit=1",
        "nodeLimit=2",
        "nodeLimit=2 threads=2",
        "nodeLimit=2 without=splitting"
      })
  void aNodeLimitKeepsAValidBound(String options) {
    SolveResult result = solve(BRANCHING, options);
    assertThat(result.stopReason()).isEqualTo(StopReason.NODE_LIMIT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.nodes()).isEqualTo(ExactnessTest.parse(options).nodeLimit().getAsLong());
    assertThat(result.lowerBound()).isBetween(result.rootBound(), PROVED.cost());
  }

  @Test
  void aGapStopsTheSolveShortOfAProof() {
    SolveResult result = solve(BRANCHING, "gap=0.05");
    assertThat(result.stopReason()).isEqualTo(StopReason.GAP);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.gap()).isPositive().isLessThanOrEqualTo(0.05);
  }

  @Test
  void aTimeLimitEndsWithoutAClaim() {
    SolveResult result = solve(HARD, "timeLimit=0.5");
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
  }

  @Test
  void heuristicModeProvesNothing() {
    SolveResult result = solve(BRANCHING, "mode=heuristic timeLimit=1 threads=2");
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.nodes()).isZero();
    assertThat(result.lowerBound()).isLessThan(PROVED.cost());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Network of cost", "Phase: root", "Phase: tree", "SCIP takes"})
  void aCancelInAnyPhaseKeepsTheNetworkAndTheBound(String moment) {
    AtomicBoolean cancelled = new AtomicBoolean();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void log(String line) {
            cancelled.compareAndSet(false, line.contains(moment));
          }
        };
    // Weak cuts leave a tree that would take hours.
    SolveOptions options = ExactnessTest.parse("separators=fan without=splitting");
    SolveResult result =
        new Solver().solve(new SolveRequest(BRANCHING, options, null, listener, cancelled::get));
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(NetworkChecker.check(new Problem(BRANCHING), result.network()).faults()).isEmpty();
    assertThat(result.lowerBound()).isPositive().isLessThanOrEqualTo(PROVED.cost());
  }

  @Test
  void reportsNeverGoBackAndNeverPassTheOptimum() {
    List<Progress> reports = new ArrayList<>();
    List<Double> costs = new ArrayList<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progress(Progress progress) {
            reports.add(progress);
          }

          @Override
          public void incumbent(double seconds, Network network, String source) {
            costs.add(network.cost());
          }
        };
    SolveOptions options =
        ExactnessTest.parse("heuristics=two-tree separators=fan,cutset timeLimit=2 threads=2");
    new Solver().solve(new SolveRequest(BRANCHING, options).withListener(listener));
    List<Double> bounds =
        reports.stream().map(Progress::lowerBound).dropWhile(b -> b == null).toList();
    assertThat(bounds).isNotEmpty().isSorted().allMatch(bound -> bound <= PROVED.cost());
    assertThat(costs)
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .isSortedAccordingTo((a, b) -> Double.compare(b, a));
  }

  @Test
  void aValidStartIsTakenAndAnInvalidOneSetAside() {
    SolveRequest request =
        new SolveRequest(BRANCHING, ExactnessTest.parse("heuristics=none nodeLimit=1"));
    assertThat(new Solver().solve(request.withStart(PROVED.network())).statistics().incumbents())
        .containsOnlyKeys("start");
    List<Link> links = PROVED.network().links();
    Network broken = Network.of(BRANCHING, links.subList(1, links.size()));
    assertThat(new Solver().solve(request.withStart(broken)).statistics().incumbents())
        .doesNotContainKey("start");
  }
}
