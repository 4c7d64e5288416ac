package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.model.Network;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Progress;
import org.twinpath.solver.SolveException;
import org.twinpath.testing.Sketch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@Timeout(180)
class InterruptionTest {
  private static final Network RING = Sketch.network(Sketch.instance("a-b b-c c-a"), "a-b b-c c-a");

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final ProgressDisplay display =
      new ProgressDisplay(
          new Terminal(InputStream.nullInputStream(), screen, screen, true, Map.of()),
          ProgressDisplay.Style.AUTO,
          false);

  /** SIGTERM takes Ctrl-C's path, and unlike SIGINT is not ignored under a background build. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalPrintsAndWritesTheBestNetworkSoFar(@TempDir Path folder) throws Exception {
    Path instance = folder.resolve("large.gtsp");
    Path network = folder.resolve("network.csv");
    Path printed = folder.resolve("printed.json");
    Invocation.of("generate", "random", "--sites", 1500, "-o", instance);
    Process process =
        Invocation.asProcess("solve", instance, "--json", "--progress=lines", "--output=" + network)
            .redirectOutput(printed.toFile())
            .start();
    try (BufferedReader progress = process.errorReader()) {
      assertThat(progress.lines().anyMatch(line -> line.matches(".*cost \\d.*"))).isTrue();
      process.toHandle().destroy();
      assertThat(process.waitFor()).isGreaterThan(128);
    } finally {
      process.destroyForcibly();
    }
    JsonNode result = JsonMapper.shared().readTree(printed).get("result");
    assertThat(result.get("stopReason").asString()).isEqualTo("cancelled");
    assertThat(Invocation.of("verify", instance, network).out())
        .containsPattern("Status +valid\\RCost +" + result.get("cost") + "\\R");
  }

  @Test
  void aSolverThatIgnoresTheStopIsGivenUpOn() throws InterruptedException {
    AtomicBoolean stop = new AtomicBoolean();
    CountDownLatch never = new CountDownLatch(1);
    SolveOutcome outcome =
        SolveOutcome.await(
            () -> {
              display.progress(new Progress(1, Progress.Phase.ROOT, 4.0, 2.0, null, 0, 5));
              display.incumbent(1, RING, "test");
              stop.set(true);
              never.await();
              return null;
            },
            display,
            stop::get);
    never.countDown();
    assertThat(outcome.network()).isEqualTo(RING);
    assertThat(outcome.result().cost()).isEqualTo(3);
    assertThat(outcome.result().stopReason()).isEqualTo("cancelled");
    assertThat(screen.toString(UTF_8))
        .contains("cost 4  bound 2  gap 50.00 %")
        .endsWith("\r\033[K")
        .doesNotContain("\n");
  }

  @Test
  void aSolverThatFailsKeepsItsNetworkButNotItsBound() throws InterruptedException {
    SolveOutcome outcome =
        SolveOutcome.await(
            () -> {
              display.progress(new Progress(1, Progress.Phase.ROOT, 4.0, 2.0, null, 0, 5));
              display.incumbent(1, RING, "test");
              throw new SolveException("A plug-in's cut is wrong.");
            },
            display,
            StopSignal.NEVER);
    assertThat(outcome.network()).isEqualTo(RING);
    assertThat(outcome.result().lowerBound()).isNull();
    assertThat(outcome.failure()).hasMessageContaining("plug-in");
  }
}
