package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Kills services and solver processes at seeded moments while clients submit, stream and cancel.
 * The slow tests make a few kills, and {@code .ci/soak} makes many.
 */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class SoakIT {
  private static final int KILLS = Integer.getInteger("soak.kills", 4);
  private static final long SEED = Long.getLong("soak.seed", 1);
  private static final int CLIENTS = 5;
  private static final int LONGEST_PAUSE_MILLIS = 3000;

  @TempDir Path folder;
  private final Random random = new Random(SEED);
  private final List<Integer> ports = new ArrayList<>();
  private final List<ServiceProcess> nodes = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private List<String> settings;
  private volatile boolean over;

  @AfterEach
  void stop() {
    over = true;
    threads.shutdownNow();
    nodes.forEach(ServiceProcess::close);
  }

  @Test
  void onSqlite() throws Exception {
    soak("SQLite", 1, "--twinpath.workers=2", "--twinpath.data-dir=data");
  }

  @Test
  void onTwoPostgresqlNodes() throws Exception {
    soak(
        "PostgreSQL",
        2,
        "--twinpath.workers=1",
        "--spring.datasource.url=" + Postgres.create().url());
  }

  private void soak(String title, int nodeCount, String workers, String store) throws Exception {
    settings =
        List.of(
            workers, store, "--twinpath.heartbeat=500ms", "--twinpath.max-attempts=" + (KILLS + 1));
    for (int node = 0; node < nodeCount; node++) {
      ports.add(freePort());
      nodes.add(start(node));
    }
    List<SoakClient> clients =
        IntStream.range(0, CLIENTS)
            .mapToObj(n -> new SoakClient(ports, random.nextLong()))
            .toList();
    List<Future<List<SoakClient.Followed>>> runs =
        clients.stream().map(client -> threads.submit(() -> client.runUntil(() -> over))).toList();

    int services = 0;
    for (int kill = 0; kill < KILLS && runs.stream().noneMatch(Future::isDone); kill++) {
      // Every third is a service, so that even a short soak has both kinds.
      services += kill % 3 == 1 ? 1 : 0;
      kill(random.nextInt(nodeCount), kill % 3 == 1);
    }
    over = true;

    List<SoakClient.Followed> jobs = new ArrayList<>();
    for (Future<List<SoakClient.Followed>> run : runs) {
      jobs.addAll(run.get(Api.PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }
    Api api = nodes.get(0).api();
    assertThat(api.jobCount()).as("one job for each accepted request").isEqualTo(jobs.size());
    List<Job> ended = jobs.stream().map(job -> assertEndedOnce(api, job)).toList();
    long restarted = ended.stream().filter(job -> job.attempts() > 1).count();
    int resumes = clients.stream().mapToInt(SoakClient::resumes).sum();
    assertThat(restarted).as("jobs that a kill hit").isPositive();
    System.out.printf(
        "Soak on %s, seed %d: %d services and %d solvers killed; %d jobs, of which %d restarted and %d cancelled; %d streams resumed%n",
        title,
        SEED,
        services,
        KILLS - services,
        jobs.size(),
        restarted,
        ended.stream().filter(job -> job.state() == JobState.CANCELLED).count(),
        resumes);
  }

  private void kill(int node, boolean service) throws Exception {
    ServiceProcess victim = nodes.get(node);
    victim.api();
    Thread.sleep(random.nextInt(LONGEST_PAUSE_MILLIS));
    int choice = random.nextInt(Integer.MAX_VALUE);
    if (service) {
      victim.signal("KILL");
      victim.exitCode();
      nodes.set(node, start(node));
    } else {
      List<ProcessHandle> solvers =
          await().atMost(Api.PATIENCE).until(victim::children, children -> !children.isEmpty());
      solvers.get(choice % solvers.size()).destroyForcibly();
    }
  }

  private static Job assertEndedOnce(Api api, SoakClient.Followed followed) {
    List<JobEvent> events = followed.events();
    Job job = StoredJson.read(api.job(followed.id()).toString(), Job.class);
    assertThat(events)
        .as("what was streamed is what is stored")
        .isEqualTo(api.events(job.id()).join());
    assertThat(events)
        .extracting(JobEvent::id)
        .isEqualTo(LongStream.rangeClosed(1, events.size()).boxed().toList());
    assertThat(events).filteredOn(event -> event.type().equals(JobEvent.DONE)).hasSize(1);
    assertThat(StoredJson.read(events.get(events.size() - 1).data(), Job.class)).isEqualTo(job);
    assertThat(job.state())
        .as(job.toString())
        .isIn(JobState.FINISHED, followed.cancelled() ? JobState.CANCELLED : JobState.FINISHED);
    if (job.result().cost() != null) {
      Api.assertOneHistory(events);
      assertThat(
              StoredJson.read(
                      api.get("/api/v1/jobs/" + job.id() + "/solution").body(), JsonNode.class)
                  .get("cost")
                  .asDouble())
          .isEqualTo(job.result().cost());
    }
    return job;
  }

  private ServiceProcess start(int node) throws IOException {
    return new ServiceProcess(
        folder,
        Stream.concat(settings.stream(), Stream.of("--server.port=" + ports.get(node))).toList());
  }

  /** Below the range that the system hands out, so that nothing takes it while its node is down. */
  private int freePort() {
    while (true) {
      int port = ThreadLocalRandom.current().nextInt(20_000, 30_000);
      try (ServerSocket free = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        if (!ports.contains(port)) {
          return free.getLocalPort();
        }
      } catch (IOException taken) {
        System.out.println("Port " + port + " is taken");
      }
    }
  }
}
