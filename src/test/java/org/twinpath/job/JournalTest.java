package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Network;
import org.twinpath.solver.Progress;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.Statistics;

class JournalTest {
  private final AtomicLong nanos = new AtomicLong();

  /** An earlier attempt reached cost 100 and bound 90 in 30 s, with 7 nodes and 40 cuts. */
  private final Journal journal =
      new Journal(
          new Progress(30, Phase.TREE, 100.0, 90.0, 85.0, 7, 40), network(100), 0, nanos::get);

  @Test
  void aRestartNeverLowersTheBoundOrRaisesTheCost() {
    journal.incumbent(0.1, network(120), "fresh");
    journal.progress(new Progress(2, Phase.ROOT, 120.0, 50.0, 50.0, 1, 5));
    assertThat(journal.now()).isEqualTo(new Progress(32, Phase.ROOT, 100.0, 90.0, 85.0, 8, 45));
    assertThat(journal.unstored().incumbents()).isEmpty();
    assertThat(journal.unstored().network()).isNull();
  }

  @Test
  void anEarlierBoundProvesALaterNetworkOnlyIfTheyMeet() {
    assertThat(journal.conclude(timedOut(network(90.001))).status()).isEqualTo(Status.FEASIBLE);
    SolveResult met = journal.conclude(timedOut(network(90)));
    assertThat(met.status()).isEqualTo(Status.OPTIMAL);
    assertThat(met.lowerBound()).isEqualTo(90);
  }

  @Test
  void anEarlierBoundThatANetworkUndercutsProvesNothing() {
    journal.incumbent(0.5, network(80), "fresh");
    assertThat(journal.now().lowerBound()).isNull();
    assertThat(journal.unstored().log()).contains("refutes the bound 90");
    SolveResult result = journal.conclude(timedOut(network(80)));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isEqualTo(10);
    assertThat(result.rootBound()).isNull();
  }

  @Test
  void anAttemptThatFindsNothingKeepsTheStoredNetwork() {
    SolveResult result = journal.conclude(timedOut(null));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost()).isEqualTo(100);
  }

  @Test
  void keepsWhatArrivesWhileAnEntryIsBeingStored() {
    journal.incumbent(1, network(99), "a");
    journal.log("first");
    Journal.Entry entry = journal.unstored();
    journal.incumbent(2, network(98), "b");
    journal.log("second");
    journal.stored(entry);
    assertThat(journal.unstored().incumbents()).containsExactly(new Incumbent(32, 98, "b"));
    assertThat(journal.unstored().network()).isEqualTo(network(98));
    assertThat(journal.unstored().log()).isEqualTo("second\n");
  }

  @Test
  void staysBoundedThroughAnOutageAndKeepsTheLastNetwork() {
    for (int step = 1; step <= 50_000; step++) {
      journal.incumbent(step, network(100 - step * 1e-4), "many");
      journal.log("x".repeat(99));
    }
    Journal.Entry entry = journal.unstored();
    assertThat(entry.incumbents())
        .hasSizeLessThan(1000)
        .last()
        .extracting(Incumbent::cost)
        .isEqualTo(95.0);
    assertThat(entry.network()).isEqualTo(network(95));
    assertThat(entry.log()).hasSizeLessThan(Journal.LONGEST_LOG + 200).endsWith("dropped.\n");
  }

  @Test
  void aSilentSolverStillGivesAnEntryEverySecond() {
    journal.progress(new Progress(0, Phase.ROOT, null, null, null, 0, 0));
    journal.stored(journal.unstored());
    nanos.set(900_000_000);
    assertThat(journal.isDue()).isFalse();
    nanos.set(1_000_000_000);
    assertThat(journal.isDue()).isTrue();
    assertThat(journal.now().seconds()).isEqualTo(31);
  }

  @Test
  void timeStartsWithTheSolverAndNeverRunsBackwards() {
    nanos.set(7_000_000_000L);
    assertThat(journal.unstored().progress().seconds()).isEqualTo(30);
    journal.progress(new Progress(1, Phase.ROOT, null, null, null, 0, 0));
    nanos.addAndGet(500_000_000);
    assertThat(journal.unstored().progress().seconds()).isEqualTo(31.5);
    journal.incumbent(1.4, network(99), "late");
    assertThat(journal.unstored().incumbents()).containsExactly(new Incumbent(31.5, 99, "late"));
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
