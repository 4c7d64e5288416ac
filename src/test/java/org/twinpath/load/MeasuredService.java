package org.twinpath.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.twinpath.testing.Ports;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The packaged service as a process on loopback, with a store of its own, seen from outside. The
 * benchmark runs with the jar's libraries alone, so it cannot use the tests' helpers.
 */
final class MeasuredService implements AutoCloseable {
  /** Bounds every step, so that a lost job ends the benchmark and does not hang it. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final String KEY = "well-behaved";
  private static final Path JDK_TOOLS = Path.of(System.getProperty("java.home"), "bin");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path data = Files.createTempDirectory("twinpath-load");
  private final Process process;
  private final int port;

  MeasuredService(Path jar, int workers, Path log) throws IOException {
    System.setProperty("http.maxConnections", "1000");
    port = Ports.free();
    process =
        new ProcessBuilder(
                JDK_TOOLS.resolve("java").toString(),
                "-jar",
                jar.toString(),
                "--server.port=" + port,
                "--twinpath.data-dir=" + data,
                "--twinpath.workers=" + workers,
                "--twinpath.api-keys=" + KEY + "," + Flood.KEY)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
  }

  void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (!process.isAlive() || System.nanoTime() > deadline) {
        throw new IllegalStateException("Waited in vain for " + what + ".");
      }
      Thread.sleep(250);
    }
  }

  int port() {
    return port;
  }

  boolean isHealthy() {
    try {
      return get("/actuator/health").get("status").asString().equals("UP");
    } catch (CompletionException | IllegalStateException stillStarting) {
      return false;
    }
  }

  JsonNode get(String path) {
    return JsonMapper.shared().readTree(body(request(path)));
  }

  /**
   * Reads on the calling thread, over a kept connection. The other requests share one thread with
   * all streams, whose backlog would be timed as if it were the service's.
   */
  void read(String path) {
    try {
      URLConnection connection =
          URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
      connection.setRequestProperty("Authorization", "Bearer " + KEY);
      try (InputStream answer = connection.getInputStream()) {
        answer.readAllBytes();
      }
    } catch (IOException refused) {
      throw new UncheckedIOException(refused);
    }
  }

  JsonNode post(String path, String body) {
    return JsonMapper.shared().readTree(body(request(path).POST(BodyPublishers.ofString(body))));
  }

  /** All that a job's event stream says until the service closes it. */
  CompletableFuture<String> events(String job) {
    return send(request(job + "/events")).thenApply(HttpResponse::body);
  }

  /** The sum of the series whose line starts like this. */
  double metric(String start) {
    return body(request("/actuator/prometheus"))
        .lines()
        .filter(line -> line.startsWith(start))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  long residentMegabytes() {
    return residentKilobytes(process.toHandle()) >> 10;
  }

  long childrenResidentMegabytes() {
    return process.descendants().mapToLong(MeasuredService::residentKilobytes).sum() >> 10;
  }

  /** The heap after a full collection: what the service retains, whatever the JVM has reserved. */
  long liveHeapMegabytes() throws IOException, InterruptedException {
    new ProcessBuilder(JDK_TOOLS.resolve("jcmd").toString(), "" + process.pid(), "GC.run")
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    return (long) metric("jvm_memory_used_bytes{area=\"heap\"") >> 20;
  }

  private static long residentKilobytes(ProcessHandle process) {
    try (Stream<String> status = Files.lines(Path.of("/proc", "" + process.pid(), "status"))) {
      return status
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException cause) {
      if (process.isAlive()) {
        throw new UncheckedIOException(cause);
      }
      return 0;
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .header("Authorization", "Bearer " + KEY);
  }

  private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return http.sendAsync(request.build(), BodyHandlers.ofString())
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  private String body(HttpRequest.Builder request) {
    HttpResponse<String> response = send(request).join();
    if (response.statusCode() >= 300) {
      throw new IllegalStateException(response + " " + response.body());
    }
    return response.body();
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    FileSystemUtils.deleteRecursively(data);
  }
}
