package org.twinpath.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.solver.CatalogListing;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** Real solver processes, started from the test class path. */
class SolverPoolTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @TempDir Path folder;
  private final Set<ProcessHandle> strangers = children();
  private final List<String> log = new CopyOnWriteArrayList<>();

  @Test
  void oneProcessSolvesTaskAfterTaskAndEndsWithThePool() throws Exception {
    ProcessHandle child;
    try (SolverPool pool = new SolverPool(1, settings(null, null))) {
      assertThat(pool.fault()).isEmpty();
      child = onlyChild();
      for (Problem problem : RandomProblems.mixed(20).toList()) {
        SolveOptions options =
            SolveOptions.defaults()
                .with(SolveOption.SURVIVABILITY, problem.survivability())
                .with(SolveOption.TOPOLOGY, problem.topology());
        SolveResult result = solve(pool, problem.instance(), options.toTexts());
        assertThat(result.cost())
            .as(problem.instance().name())
            .isEqualTo(ExhaustiveSearch.optimum(problem).map(best -> best.cost()).orElse(null));
      }
      assertThat(onlyChild()).isEqualTo(child);
    }
    await().atMost(PATIENCE).until(() -> !child.isAlive());
  }

  @Test
  void whatAPlugInPrintsIsLoggedAndNeverTakenForAReply() throws Exception {
    try (SolverPool pool = new SolverPool(1, settings(ScriptedHeuristic.install(folder), null))) {
      assertThat(pool.abilities().catalog().heuristics())
          .contains(new CatalogListing.Entry("scripted", true));
      SolveResult result =
          solve(pool, ScriptedHeuristic.instance("print"), ScriptedHeuristic.OPTIONS);
      assertThat(result.cost()).isEqualTo(ScriptedHeuristic.COST);
      assertThat(log).anyMatch(line -> line.contains("\"printed\""));
    }
  }

  @Test
  void aProcessThatDiesWhileIdleIsReplacedAheadOfNeed() throws Exception {
    try (SolverPool pool = new SolverPool(1, settings(null, null))) {
      ProcessHandle child = onlyChild();
      child.destroyForcibly();
      child.onExit().get();
      await().atMost(PATIENCE).until(() -> pool.workers().get(0).residentBytes() > 0);
      SolveResult result = solve(pool, ScriptedHeuristic.instance("row"), Map.of());
      assertThat(result.cost()).isEqualTo(ScriptedHeuristic.COST);
    }
  }

  @Test
  void aMissingPlugInFolderStopsTheStartAndIsNamed() {
    Path missing = folder.resolve("missing");
    assertThatThrownBy(() -> new SolverPool(1, settings(missing, null)))
        .isInstanceOf(NoSolverProcessException.class)
        .hasMessageContaining(missing.toString());
  }

  @Test
  void aPoolWithoutWorkersStillLearnsThatScipDoesNotLoad() throws Exception {
    try (SolverPool pool = new SolverPool(0, settings(null, folder.resolve("no-libscip.so")))) {
      assertThat(pool.workers()).isEmpty();
      assertThat(pool.fault().orElseThrow()).contains("no-libscip.so");
      await().atMost(PATIENCE).until(() -> strangers.containsAll(children()));
    }
  }

  @Test
  void aProcessWithoutScipIsRefusedAndReplacedWhereScipIsNeeded() throws Exception {
    try (SolverPool pool = new SolverPool(1, settings(null, folder.resolve("no-libscip.so")))) {
      ProcessHandle child = onlyChild();
      pool.release(pool.acquire(/* needsScip= */ false));
      assertThat(onlyChild()).isEqualTo(child);

      assertThatThrownBy(() -> pool.acquire(/* needsScip= */ true))
          .isInstanceOf(NoSolverProcessException.class)
          .hasMessageContaining("no-libscip.so");

      assertThat(pool.busy()).isZero();
      await().atMost(PATIENCE).until(() -> !child.isAlive());
      assertThat(onlyChild()).isNotEqualTo(child);
    }
    await().atMost(PATIENCE).until(() -> strangers.containsAll(children()));
  }

  private static WorkerSettings settings(Path plugIns, Path scip) {
    return new WorkerSettings(1L << 30, PATIENCE, plugIns, scip);
  }

  private SolveResult solve(SolverPool pool, Instance instance, Map<String, String> options)
      throws Exception {
    SolveListener listener =
        new SolveListener() {
          @Override
          public void log(String line) {
            log.add(line);
          }
        };
    Worker worker = pool.acquire(/* needsScip= */ true);
    try {
      SolveTask task = new SolveTask(InstanceCodec.encode(instance), options, null);
      Ending ending = worker.solve(task, listener).await(PATIENCE).orElseThrow();
      assertThat(ending).isInstanceOf(Ending.Solved.class);
      return ((Ending.Solved) ending).result();
    } finally {
      pool.release(worker);
    }
  }

  private ProcessHandle onlyChild() {
    List<ProcessHandle> ours = children().stream().filter(c -> !strangers.contains(c)).toList();
    assertThat(ours).hasSize(1);
    return ours.get(0);
  }

  private static Set<ProcessHandle> children() {
    return ProcessHandle.current().children().collect(Collectors.toSet());
  }
}
