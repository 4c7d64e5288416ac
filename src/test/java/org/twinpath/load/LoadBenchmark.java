package org.twinpath.load;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.twinpath.format.InstanceWriter;
import org.twinpath.generate.RandomInstances;
import tools.jackson.databind.JsonNode;

/**
 * Measures the packaged service under load; {@code deploy/load-benchmark} runs it. It exits with 1
 * if a job was lost or finished twice, a stream was incomplete, or a job lost its turn. Times and
 * sizes are only printed.
 */
public final class LoadBenchmark {
  private static final String JOBS = "/api/v1/jobs";
  private static final String ENDED = "twinpath_jobs_ended_total";
  private static final int WORKERS = 2;

  /** The jobs come in this many rounds, and memory is read after each. */
  private static final int ROUNDS = 5;

  /** Each reader pauses this long, as a quick poller would: they are not a load of their own. */
  private static final long READ_PAUSE_MILLIS = 50;

  private final MeasuredService service;
  private final int jobs;
  private final int clients;
  private final int streams;

  private LoadBenchmark(MeasuredService service, int jobs, int clients, int streams) {
    this.service = service;
    this.jobs = jobs;
    this.clients = clients;
    this.streams = streams;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int[] sizes = {1000, 20, 1000};
    for (int index = 0; index < Math.min(arguments.length, sizes.length); index++) {
      sizes[index] = Integer.parseInt(arguments[index]);
    }
    Path log = Path.of("target", "load-benchmark.log");
    print(
        "%d workers on %d cores; the service logs to %s",
        WORKERS, Runtime.getRuntime().availableProcessors(), log);
    boolean sound;
    try (MeasuredService service =
        new MeasuredService(Path.of("target", "twinpath.jar"), WORKERS, log)) {
      service.await("the service to start", service::isHealthy);
      LoadBenchmark benchmark = new LoadBenchmark(service, sizes[0], sizes[1], sizes[2]);
      sound = benchmark.manySmallJobs();
      benchmark.overheadOfOneJob();
      sound &= benchmark.streamsAndReadsWhileBusy();
    }
    System.exit(sound ? 0 : 1);
  }

  private boolean manySmallJobs() throws IOException, InterruptedException {
    inParallel(jobs / 10, this::solveSmall);
    long heapBefore = service.liveHeapMegabytes();
    double endedBefore = service.metric(ENDED);
    List<JsonNode> ended = new ArrayList<>();
    List<Long> resident = new ArrayList<>();
    List<Long> children = new ArrayList<>();
    long start = System.nanoTime();
    for (int round = 1; round <= ROUNDS; round++) {
      int first = ended.size();
      ended.addAll(inParallel(jobs * round / ROUNDS - first, index -> solveSmall(first + index)));
      resident.add(service.residentMegabytes());
      children.add(service.childrenResidentMegabytes());
    }
    double seconds = millisSince(start) / 1000;
    long proved =
        ended.stream()
            .map(job -> service.get(address(job)))
            .filter(job -> job.at("/result/status").asString("").equals("optimal"))
            .map(job -> job.get("id"))
            .distinct()
            .count();
    long retried = ended.stream().filter(job -> job.get("attempts").asInt() > 1).count();
    long twice = Math.max(0, Math.round(service.metric(ENDED) - endedBefore) - jobs);
    print(
        "%d small jobs from %d clients in %.1f s: %.1f a second",
        jobs, clients, seconds, jobs / seconds);
    print(
        "  lost or not proved %d, finished twice %d, started twice %d",
        jobs - proved, twice, retried);
    print(
        "  resident MB after each fifth: service %s, its children together %s", resident, children);
    print(
        "  live heap of the service: %d MB before, %d MB after",
        heapBefore, service.liveHeapMegabytes());
    return proved == jobs && twice == 0 && retried == 0;
  }

  private void overheadOfOneJob() throws InterruptedException {
    double[] millis = new double[Math.max(1, jobs / 10)];
    for (int seed = 0; seed < millis.length; seed++) {
      Thread.sleep(100);
      String instance = small(seed);
      long start = System.nanoTime();
      JsonNode job = solve(instance);
      millis[seed] = millisSince(start) - 1000 * job.at("/result/seconds").asDouble();
    }
    print(
        "%d small jobs, one at a time, from POST to result less the solve: %s",
        millis.length, spread(millis));
  }

  private boolean streamsAndReadsWhileBusy() throws IOException, InterruptedException {
    String hard = InstanceWriter.JSON.write(RandomInstances.uniform(1500, 300, 0));
    List<String> running =
        IntStream.range(0, WORKERS)
            .mapToObj(seed -> address(service.post(JOBS + "?timeLimit=3600&seed=" + seed, hard)))
            .toList();
    service.await("busy workers", () -> busyWorkers() == WORKERS);
    List<CompletableFuture<String>> followers =
        IntStream.range(0, streams)
            .mapToObj(n -> service.events(running.get(n % WORKERS)))
            .toList();
    service.await("open streams", () -> openStreams() == streams);

    boolean sound = reads(running, "no other key");
    try (Flood flood = new Flood(service.port(), small(0))) {
      flood.stall();
      sound &= reads(running, "another key filling the queue") && report(flood);
      service.await("a full queue", () -> flood.refused() > 0);
      flood.stall();
      sound &= reads(running, "that key refused by the full queue") && report(flood);
      sound &= startsAtTheNextFreeWorker(running, flood);
    }
    return streamsWereWhole(running, followers) && sound;
  }

  private boolean reads(List<String> running, String circumstance) {
    inParallel(jobs, n -> timedRead(running.get(n % WORKERS)));
    double[] millis =
        inParallel(10 * jobs, n -> timedRead(running.get(n % WORKERS))).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    long busy = busyWorkers();
    long open = openStreams();
    print(
        "%d status reads from %d clients, %d of %d workers busy, %d streams open, %s: %s",
        millis.length, clients, busy, WORKERS, open, circumstance, spread(millis));
    print(
        "  resident MB: service %d, its children together %d",
        service.residentMegabytes(), service.childrenResidentMegabytes());
    return open == streams && busy == WORKERS;
  }

  private static boolean report(Flood flood) {
    long stalled = flood.stillStalled();
    print(
        "  that key has had %d jobs accepted and %d refused, and holds %d stalled uploads",
        flood.accepted(), flood.refused(), stalled);
    return stalled == Flood.STALLED;
  }

  /**
   * Both workers go to the flood, whose jobs are short. The job must then take the first that ends.
   */
  private boolean startsAtTheNextFreeWorker(List<String> running, Flood flood) {
    running.forEach(job -> service.post(job + "/cancel", ""));
    boolean sound = true;
    double[] millis = new double[Math.max(1, jobs / 50)];
    for (int seed = 0; seed < millis.length; seed++) {
      JsonNode job = solveSmall(seed);
      Instant accepted = Instant.parse(job.get("createdAt").asString());
      Instant started = Instant.parse(job.get("startedAt").asString());
      millis[seed] = Duration.between(accepted, started).toMillis();
      sound &= flood.startsBetween(accepted, started) == 0;
    }
    print(
        "%d jobs behind %.0f queued ones of the other key %s at the next free worker. They waited: %s",
        millis.length,
        service.metric("twinpath_queue_depth "),
        sound ? "all started" : "did NOT all start",
        spread(millis));
    return sound;
  }

  private boolean streamsWereWhole(
      List<String> running, List<CompletableFuture<String>> followers) {
    List<List<String>> stored =
        running.stream().map(job -> eventLines(service.events(job).join())).toList();
    long complete =
        IntStream.range(0, streams)
            .filter(n -> eventLines(followers.get(n).join()).equals(stored.get(n % WORKERS)))
            .count();
    print("  %d of %d streams brought every stored event once, in order", complete, streams);
    return complete == streams;
  }

  private double timedRead(String job) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(READ_PAUSE_MILLIS));
    long start = System.nanoTime();
    service.read(job);
    return millisSince(start);
  }

  private long busyWorkers() {
    return Math.round(service.metric("twinpath_workers_busy "));
  }

  private long openStreams() {
    return Math.round(service.metric("twinpath_open_streams "));
  }

  private JsonNode solveSmall(int seed) {
    return solve(small(seed));
  }

  private JsonNode solve(String instance) {
    return service.get(address(service.post(JOBS, instance)) + "?wait=120");
  }

  private <T> List<T> inParallel(int count, IntFunction<T> task) {
    ExecutorService pool = Executors.newFixedThreadPool(clients);
    try {
      List<CompletableFuture<T>> tasks =
          IntStream.range(0, count)
              .mapToObj(index -> CompletableFuture.supplyAsync(() -> task.apply(index), pool))
              .toList();
      return tasks.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private static String small(int seed) {
    return InstanceWriter.JSON.write(RandomInstances.uniform(30, 10, seed));
  }

  private static String address(JsonNode job) {
    return JOBS + "/" + job.get("id").asString();
  }

  private static List<String> eventLines(String stream) {
    return stream.lines().filter(line -> !line.isEmpty() && !line.startsWith(":")).toList();
  }

  private static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  private static String spread(double[] millis) {
    double[] sorted = Arrays.stream(millis).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "median %.1f ms, 99th percentile %.1f ms, longest %.1f ms",
        sorted[(sorted.length - 1) / 2],
        sorted[(int) Math.ceil(0.99 * sorted.length) - 1],
        sorted[sorted.length - 1]);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
