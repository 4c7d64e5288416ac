package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomTowns;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;

/** Limits, cancelling, reports, starts and repeatability, across the blocks of a town. */
class NeedsSolverTest {
  /** Its root leaves a gap. */
  private static final Instance TOWN = RandomTowns.town(200, 25, 25, 4);

  private static final Problem PROBLEM = options("seed=0").problemOf(TOWN);
  private static final SolveResult PROVED = solve("without=handover");

  private static SolveOptions options(String options) {
    return ExactnessTest.parse("protection=best-effort " + options);
  }

  private static SolveResult solve(String options) {
    return new Solver().solve(TOWN, options(options));
  }

  @Test
  void aSeedRepeatsItsNetworkAndItsSearch() {
    SolveResult again = solve("without=handover");
    assertThat(PROVED.status()).isEqualTo(Status.OPTIMAL);
    assertThat(PROVED.nodes()).isGreaterThan(3);
    assertThat(again.network()).isEqualTo(PROVED.network());
    assertThat(again.nodes()).isEqualTo(PROVED.nodes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodeLimit=1", "nodeLimit=2", "nodeLimit=2 without=handover threads=2"})
  void aNodeLimitKeepsAValidBound(String options) {
    SolveResult result = solve(options);
    assertThat(result.stopReason()).isEqualTo(StopReason.NODE_LIMIT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.nodes()).isEqualTo(options(options).nodeLimit().getAsLong());
    assertThat(result.lowerBound()).isPositive().isLessThanOrEqualTo(PROVED.cost());
  }

  @Test
  void aGapIsThatOfTheWholeInstance() {
    SolveResult result = solve("gap=0.05");
    assertThat(result.stopReason()).isEqualTo(StopReason.GAP);
    assertThat(result.gap()).isPositive().isLessThanOrEqualTo(0.05);
    assertThat(PROVED.cost()).isBetween(result.lowerBound(), result.cost());
  }

  @Test
  void aTimeLimitEndsWithoutAClaim() {
    Instance city = RandomTowns.town(20_000, 200, 200, 1);
    SolveResult result = new Solver().solve(city, options("timeLimit=1"));
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
  }

  @Test
  void heuristicModeStillGivesABound() {
    SolveResult result = solve("mode=heuristic timeLimit=2");
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isBetween(0.7 * PROVED.cost(), PROVED.cost());
  }

  @ParameterizedTest
  @CsvSource({
    "Network of cost, seed=0",
    "Root: bound, without=handover",
    "SCIP takes, without=splitting"
  })
  void aCancelInAnyPhaseKeepsTheNetworkAndTheBound(String moment, String options) {
    AtomicBoolean cancelled = new AtomicBoolean();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void log(String line) {
            if (line.contains(moment) && !cancelled.getAndSet(true)) {
              letTheWatchdogRun();
            }
          }
        };
    SolveResult result =
        new Solver()
            .solve(new SolveRequest(TOWN, options(options), null, listener, cancelled::get));
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(NetworkChecker.check(PROBLEM, result.network()).faults()).isEmpty();
    assertThat(result.lowerBound()).isPositive().isLessThanOrEqualTo(PROVED.cost());
  }

  /** Cancels and reports are polled, and what is left of this solve could end between two polls. */
  private static void letTheWatchdogRun() {
    try {
      Thread.sleep(300);
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  @Test
  void reportsAreOfTheWholeInstanceAndNeverGoBack() {
    List<Double> bounds = new ArrayList<>();
    List<Network> networks = new ArrayList<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void progress(Progress progress) {
            if (progress.lowerBound() != null) {
              bounds.add(progress.lowerBound());
            }
          }

          @Override
          public void incumbent(double seconds, Network network, String source) {
            networks.add(network);
            if (networks.size() == 2) {
              letTheWatchdogRun();
            }
          }
        };
    new Solver().solve(new SolveRequest(TOWN, options("threads=2")).withListener(listener));
    assertThat(bounds).isNotEmpty().isSorted().allMatch(bound -> bound <= PROVED.cost());
    assertThat(networks).allMatch(network -> NetworkChecker.check(PROBLEM, network).valid());
    assertThat(networks.stream().map(Network::cost))
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aValidStartIsTakenAndAnInvalidOneSetAside() {
    SolveRequest request = new SolveRequest(TOWN, options("heuristics=none"));
    SolveResult started = new Solver().solve(request.withStart(PROVED.network()));
    assertThat(started.status()).isEqualTo(Status.OPTIMAL);
    assertThat(started.statistics().incumbents()).containsOnlyKeys("start");
    List<Link> links = PROVED.network().links();
    SolveResult aside =
        new Solver().solve(request.withStart(Network.of(TOWN, links.subList(1, links.size()))));
    assertThat(aside.statistics().incumbents()).doesNotContainKey("start");
    assertThat(aside.cost()).isEqualTo(PROVED.cost());
  }
}
