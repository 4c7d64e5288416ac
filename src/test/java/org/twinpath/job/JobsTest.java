package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.model.Site;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.solver.SolveOptions;
import org.twinpath.worker.ScriptedHeuristic;

/** The engine with one real solver process. Each test has an owner of its own. */
class JobsTest {
  private static final Instance ROW = ScriptedHeuristic.instance("row");
  private static final int QUEUE_LIMIT = 6;

  @TempDir static Path folder;
  private static Engine engine;
  private static Jobs jobs;
  private final String owner = UUID.randomUUID().toString();
  private final Path gate = folder.resolve(owner);

  @BeforeAll
  static void start() throws IOException {
    engine =
        Engine.start(
            folder.resolve("a folder with #odd? signs"),
            "twinpath.workers=1",
            "twinpath.max-queued-jobs=" + QUEUE_LIMIT,
            "twinpath.max-time-limit=200s",
            "twinpath.plugin-dir=" + ScriptedHeuristic.install(folder.resolve("plugins")));
    jobs = engine.jobs();
  }

  @AfterEach
  void clear() {
    jobs.list(owner, new JobFilter(null, ""), 0, 100, MemoryUse.UNLIMITED)
        .jobs()
        .forEach(job -> jobs.delete(owner, job.id()));
  }

  @AfterAll
  static void stop() {
    engine.close();
  }

  @Test
  void aJobEndsWithItsNetworkCurveLogAndEvents() {
    Job job = ended(submit(ROW, Map.of(), 0));
    assertThat(job.state()).isEqualTo(JobState.FINISHED);
    assertThat(job.result().status()).isEqualTo("optimal");
    assertThat(job.options()).containsEntry("timeLimit", 200.0).containsEntry("clusters", "given");
    assertThat(jobs.solution(owner, job.id()).orElseThrow().cost())
        .isEqualTo(ScriptedHeuristic.COST);
    assertThat(jobs.progress(owner, job.id())).last().extracting(ProgressPoint::gap).isEqualTo(0.0);
    assertThat(jobs.log(owner, job.id())).contains("optimal");
    List<JobEvent> events = jobs.events(owner, job.id(), 0, 1000);
    assertThat(events)
        .extracting(JobEvent::type)
        .startsWith("state", "state")
        .contains("incumbent")
        .endsWith("progress", "state", "done");
    assertThat(StoredJson.read(events.get(events.size() - 1).data(), Job.class)).isEqualTo(job);
    assertThat(jobs.events(owner, job.id(), 2, 1)).containsExactly(events.get(2));
  }

  @Test
  void higherPriorityStartsFirstAndEqualPriorityInOrder() throws IOException {
    occupyTheWorker();
    List<Job> queued =
        IntStream.of(0, -1, 0, 0, 5).mapToObj(p -> submit(ROW, Map.of(), p)).toList();
    // The submission wakes the scheduler, but only its next look at the queue is sure to be over.
    jobs.awaitEnd(owner, queued.get(4).id(), Duration.ofMillis(1500)).join();
    Files.createFile(gate);
    assertThat(IntStream.of(4, 0, 2, 3, 1).mapToObj(i -> ended(queued.get(i)).startedAt()))
        .isSorted();
  }

  @Test
  void aCancelKeepsTheNetworkAndADeleteFreesTheWorker() {
    Job running = occupyTheWorker();
    MeterRegistry meters = engine.context().getBean(MeterRegistry.class);
    assertThat(meters.get("twinpath.live.cost").gauge().value()).isEqualTo(ScriptedHeuristic.COST);
    Job waiting = submit(ROW, Map.of(), 0);
    assertThat(jobs.cancel(owner, waiting.id()).state()).isEqualTo(JobState.CANCELLED);
    jobs.cancel(owner, running.id());
    Job cancelled = ended(running);
    assertThat(cancelled.result().stopReason()).isEqualTo("cancelled");
    assertThat(cancelled.result().cost()).isEqualTo(ScriptedHeuristic.COST);
    assertThat(jobs.cancel(owner, running.id())).isEqualTo(cancelled);

    Job doomed = occupyTheWorker();
    CompletableFuture<Job> waiter = jobs.awaitEnd(owner, doomed.id(), Engine.PATIENCE);
    jobs.delete(owner, doomed.id());
    assertThatThrownBy(waiter::join).hasCauseInstanceOf(JobNotFoundException.class);
    assertThat(ended(submit(ROW, Map.of(), 0)).state()).isEqualTo(JobState.FINISHED);
    assertThat(jobs.get(owner, waiting.id()).attempts()).isZero();
  }

  @Test
  void aFullQueueRefusesNewJobsButStillAnswersARetry() {
    occupyTheWorker();
    Job first = jobs.submit(submission(ROW, Map.of(), 0, null, "key"));
    IntStream.range(1, QUEUE_LIMIT).forEach(i -> submit(ROW, Map.of(), 0));
    assertThatThrownBy(() -> submit(ROW, Map.of(), 0))
        .isInstanceOf(QueueFullException.class)
        .hasMessageContaining("max-queued-jobs");
    assertThat(jobs.submit(submission(ROW, Map.of(), 0, null, "key"))).isEqualTo(first);
    assertThatThrownBy(() -> jobs.submit(submission(ROW, Map.of("seed", "1"), 0, null, "key")))
        .isInstanceOf(IdempotencyConflictException.class);
    JobPage last =
        jobs.list(
            owner, new JobFilter(JobState.QUEUED, ""), 1, QUEUE_LIMIT - 1, MemoryUse.UNLIMITED);
    assertThat(last.total()).isEqualTo(QUEUE_LIMIT);
    assertThat(last.jobs()).containsExactly(first);
  }

  @Test
  void refusesOptionsPastALimitBeforeQueueing() {
    assertRefused(Map.of("timeLimit", "200.5"), 0, "limit is 200 (twinpath.max-time-limit)");
    assertRefused(Map.of("threads", "17"), 0, "limit is 16 (twinpath.max-threads)");
    assertRefused(Map.of(), Integer.MIN_VALUE, "from -1000 to 1000");
    assertRefused(Map.of("separators", "nonsense"), 0, "nonsense");
    assertThat(jobs.list(owner, new JobFilter(null, ""), 0, 10, MemoryUse.UNLIMITED).total())
        .isZero();
  }

  @Test
  void anotherOwnerFindsNothing() {
    String id = ended(submit(ROW, Map.of(), 0)).id();
    assertThat(jobs.list("other", new JobFilter(null, ""), 0, 10, MemoryUse.UNLIMITED).jobs())
        .isEmpty();
    List<Runnable> calls =
        List.of(
            () -> jobs.get("other", id),
            () -> jobs.input("other", id, MemoryUse.UNLIMITED),
            () -> jobs.options("other", id),
            () -> jobs.solution("other", id),
            () -> jobs.startFrom("other", id, ROW, MemoryUse.UNLIMITED),
            () -> jobs.progress("other", id),
            () -> jobs.log("other", id),
            () -> jobs.events("other", id, 0, 1),
            () -> jobs.cancel("other", id),
            () -> jobs.delete("other", id));
    calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(JobNotFoundException.class));
  }

  @Test
  void anEarlierNetworkStartsAJobOnTheSameSitesInAnotherOrder() {
    String earlier = ended(submit(ROW, Map.of(), 0)).id();
    List<Site> sites =
        new ArrayList<>(jobs.input(owner, earlier, MemoryUse.UNLIMITED).instance().sites());
    Collections.swap(sites, 0, 3);
    Instance shuffled =
        new Instance(
            "shuffled",
            sites,
            MatrixCosts.of(
                sites.size(),
                (u, v) ->
                    ROW.cost(
                        ROW.sites().indexOf(sites.get(u)), ROW.sites().indexOf(sites.get(v)))));
    Network start = jobs.startFrom(owner, earlier, shuffled, MemoryUse.UNLIMITED);
    Job job =
        ended(jobs.submit(submission(shuffled, Map.of("heuristics", "none"), 0, start, null)));
    assertThat(job.warnings()).isEmpty();
    assertThat(job.result().statistics().incumbents()).containsOnlyKeys("start");

    sites.set(0, new Site("renamed", "c3"));
    Instance renamed = new Instance("renamed", List.copyOf(sites), shuffled.costs());
    assertThatThrownBy(() -> jobs.startFrom(owner, earlier, renamed, MemoryUse.UNLIMITED))
        .hasMessageContaining("\"s3\"");
  }

  @Test
  void anInvalidStartIsSetAsideWithAWarning() {
    Network stub = Network.of(ROW, List.of(new Link(0, 1)));
    Job job = ended(jobs.submit(submission(ROW, Map.of(), 0, stub, null)));
    assertThat(job.warnings()).singleElement().asString().contains("set aside", "\"c2\"");
    assertThat(job.result().cost()).isEqualTo(ScriptedHeuristic.COST);
  }

  @Test
  void aLongCurveIsThinnedButKeepsItsEnds() {
    occupyTheWorker();
    String id = submit(ROW, Map.of(), 0).id();
    engine
        .context()
        .getBean(JobStore.class)
        .change(
            id,
            row -> {
              for (int second = 0; second < 6000; second++) {
                row.addEvent(
                    JobEvent.PROGRESS,
                    new ProgressPoint(second, "tree", null, null, null, 0, 0, null, null, null));
              }
              return row;
            });
    assertThat(jobs.progress(owner, id))
        .extracting(ProgressPoint::seconds)
        .hasSize(3001)
        .startsWith(0.0, 2.0)
        .endsWith(5999.0);
  }

  private void assertRefused(Map<String, String> options, int priority, String words) {
    assertThatThrownBy(() -> submit(ROW, options, priority))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  private Job occupyTheWorker() {
    Job job = submit(ScriptedHeuristic.instance("hold " + gate), ScriptedHeuristic.OPTIONS, 0);
    await().atMost(Engine.PATIENCE).until(() -> jobs.solution(owner, job.id()).isPresent());
    return job;
  }

  private Job submit(Instance instance, Map<String, String> options, int priority) {
    return jobs.submit(submission(instance, options, priority, null, null));
  }

  private Submission submission(
      Instance instance, Map<String, String> options, int priority, Network start, String key) {
    JobInput input = new JobInput(instance, "json", Map.of("clusters", "given"), List.of());
    return new Submission(
        owner,
        input,
        SolveOptions.parse(options),
        priority,
        start,
        key,
        null,
        Quota.NONE,
        Set.of());
  }

  private Job ended(Job job) {
    Job last = jobs.awaitEnd(owner, job.id(), Engine.PATIENCE).join();
    assertThat(last.state().ended()).isTrue();
    return last;
  }
}
