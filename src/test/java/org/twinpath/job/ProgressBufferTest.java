package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Network;
import org.twinpath.solver.Importance;
import org.twinpath.solver.Progress;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.Statistics;

class ProgressBufferTest {
  private final AtomicLong nanos = new AtomicLong();

  /** An earlier attempt reached cost 100 and bound 90 in 30 s, with 7 nodes and 40 cuts. */
  private final ProgressBuffer buffer =
      new ProgressBuffer(
          new Progress(30, Phase.TREE, 100.0, 90.0, 85.0, 7, 40), network(100), 0, nanos::get);

  @Test
  void aRestartNeverLowersTheBoundOrRaisesTheCost() {
    buffer.incumbent(0.1, network(120), "fresh");
    buffer.progress(new Progress(2, Phase.ROOT, 120.0, 50.0, 50.0, 1, 5));
    assertThat(buffer.now()).isEqualTo(new Progress(32, Phase.ROOT, 100.0, 90.0, 85.0, 8, 45));
    assertThat(buffer.unstored().incumbents()).isEmpty();
    assertThat(buffer.unstored().network()).isNull();
  }

  @Test
  void underABudgetACostlierNetworkIsKeptAndTheBoundOnImportanceNeverRises() {
    Progress before =
        new Progress(30, Phase.ROOT, 100.0, null, null, 1, 0, new Importance(5, 0, 9));
    ProgressBuffer resumed = new ProgressBuffer(before, network(100), 0, () -> 0);
    resumed.incumbent(0.1, network(120), "fresh");
    resumed.progress(
        new Progress(2, Phase.ROOT, 120.0, null, null, 1, 0, new Importance(6, 0, 20)));
    assertThat(resumed.unstored().network()).isEqualTo(network(120));
    assertThat(resumed.now().importance()).isEqualTo(new Importance(6, 0, 9));
    assertThat(resumed.now().gap()).isEqualTo(1 / 3.0);
  }

  @Test
  void anEarlierBoundProvesALaterNetworkOnlyIfTheyMeet() {
    assertThat(buffer.conclude(timedOut(network(90.001))).status()).isEqualTo(Status.FEASIBLE);
    SolveResult met = buffer.conclude(timedOut(network(90)));
    assertThat(met.status()).isEqualTo(Status.OPTIMAL);
    assertThat(met.lowerBound()).isEqualTo(90);
  }

  @Test
  void anEarlierBoundThatANetworkUndercutsProvesNothing() {
    buffer.incumbent(0.5, network(80), "fresh");
    assertThat(buffer.now().lowerBound()).isNull();
    assertThat(buffer.unstored().log()).contains("refutes the bound 90");
    SolveResult result = buffer.conclude(timedOut(network(80)));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isEqualTo(10);
    assertThat(result.rootBound()).isNull();
  }

  @Test
  void aResultThatSetsTheStoredNetworkAsideReplacesIt() {
    assertThat(buffer.conclude(timedOut(network(120))).cost()).isEqualTo(120);
    assertThat(buffer.unstored().network()).isEqualTo(network(120));
  }

  @Test
  void anAttemptThatFindsNothingKeepsTheStoredNetwork() {
    SolveResult result = buffer.conclude(timedOut(null));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost()).isEqualTo(100);
  }

  @Test
  void keepsWhatArrivesWhileAnEntryIsBeingStored() {
    buffer.incumbent(1, network(99), "a");
    buffer.log("first");
    ProgressBuffer.Entry entry = buffer.unstored();
    buffer.incumbent(2, network(98), "b");
    buffer.log("second");
    buffer.stored(entry);
    assertThat(buffer.unstored().incumbents()).containsExactly(new IncumbentEvent(32, 98, "b"));
    assertThat(buffer.unstored().network()).isEqualTo(network(98));
    assertThat(buffer.unstored().log()).isEqualTo("second\n");
  }

  @Test
  void staysBoundedThroughAnOutageAndKeepsTheLastNetwork() {
    for (int step = 1; step <= 50_000; step++) {
      buffer.incumbent(step, network(100 - step * 1e-4), "many");
      buffer.log("x".repeat(99));
    }
    ProgressBuffer.Entry entry = buffer.unstored();
    assertThat(entry.incumbents())
        .hasSizeLessThan(1000)
        .last()
        .extracting(IncumbentEvent::cost)
        .isEqualTo(95.0);
    assertThat(entry.network()).isEqualTo(network(95));
    assertThat(entry.log())
        .hasSizeLessThan(ProgressBuffer.LONGEST_LOG + 200)
        .endsWith("dropped.\n");
  }

  @Test
  void aSilentSolverStillGivesAnEntryEverySecond() {
    buffer.progress(new Progress(0, Phase.ROOT, null, null, null, 0, 0));
    buffer.stored(buffer.unstored());
    nanos.set(900_000_000);
    assertThat(buffer.isDue()).isFalse();
    nanos.set(1_000_000_000);
    assertThat(buffer.isDue()).isTrue();
    assertThat(buffer.now().seconds()).isEqualTo(31);
  }

  @Test
  void timeStartsWithTheSolverAndNeverRunsBackwards() {
    nanos.set(7_000_000_000L);
    assertThat(buffer.unstored().progress().seconds()).isEqualTo(30);
    buffer.progress(new Progress(1, Phase.ROOT, null, null, null, 0, 0));
    nanos.addAndGet(500_000_000);
    assertThat(buffer.unstored().progress().seconds()).isEqualTo(31.5);
    buffer.incumbent(1.4, network(99), "late");
    assertThat(buffer.unstored().incumbents())
        .containsExactly(new IncumbentEvent(31.5, 99, "late"));
  }

  @Test
  void theLastEventIsNoLaterThanTheResult() {
    SolveResult result = buffer.conclude(timedOut(null));
    nanos.addAndGet(500_000_000);
    assertThat(buffer.unstored().progress().seconds()).isEqualTo(result.seconds()).isEqualTo(31);
  }

  private static Network network(double cost) {
    return new Network(List.of(), List.of(), cost);
  }

  private static SolveResult timedOut(Network network) {
    return new SolveResult(
        network == null ? Status.UNKNOWN : Status.FEASIBLE,
        StopReason.TIME_LIMIT,
        network,
        10.0,
        null,
        0,
        1,
        null,
        new Statistics(Map.of(), Map.of(), Map.of()));
  }
}
