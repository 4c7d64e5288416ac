package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.job.JobFilter;
import org.twinpath.job.JobState;
import org.twinpath.job.Jobs;
import org.twinpath.model.MemoryUse;
import org.twinpath.solver.Catalog;
import org.twinpath.testing.LocalService;
import org.twinpath.testing.Relay;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code solve --server}, against a real service behind a cable that can be pulled. */
@Timeout(180)
class RemoteSolveTest {
  private static final String KEY = "the-key-of-the-remote-solve";

  @TempDir static Path folder;
  private static LocalService service;
  private static Relay relay;

  @BeforeAll
  static void start() throws IOException {
    service =
        LocalService.start(
            folder, "--twinpath.api-keys=" + KEY, "--twinpath.max-upload-size=200KB");
    relay = new Relay(service.port());
  }

  @AfterAll
  static void stop() throws IOException {
    relay.close();
    service.close();
  }

  private static Invocation remotely(Object... args) {
    return Invocation.withKey(
        KEY, Stream.concat(Stream.of(args), Stream.of("--server", relay.address())).toArray());
  }

  private static Object[] millbrook(String name) {
    return new Object[] {
      "solve",
      "instances/millbrook/millbrook.xlsx",
      "--streets",
      "instances/millbrook/streets.geojson",
      "--id-field=Ref",
      "--label-field=Building",
      "--need-field=Service",
      "--opening-cost-field=Fit-out (EUR)",
      "--cost-per-km=60000",
      "--currency=€",
      "--protection=best-effort",
      "-o",
      folder.resolve(name + ".geojson"),
      "-o",
      folder.resolve(name + ".html")
    };
  }

  @Test
  void printsAndWritesWhatALocalSolveDoes() {
    Invocation here = Invocation.of(millbrook("here"));
    Invocation there = remotely(millbrook("there"));

    assertThat(there.code()).as(there.err()).isZero();
    assertThat(there.out().replaceAll("Time .*", ""))
        .isEqualTo(here.out().replaceAll("Time .*", ""))
        .contains("optimal");
    assertThat(folder.resolve("there.geojson"))
        .hasSameTextualContentAs(folder.resolve("here.geojson"));
    assertThat(folder.resolve("there.html"))
        .content(UTF_8)
        .contains("Bill of quantities", "60,000 €", " · job ");
  }

  @Test
  void fetchesTheCertificateAndStartsFromANetwork() {
    Path network = folder.resolve("hubs.csv");
    Path proof = folder.resolve("hubs.txt");
    Invocation.of("solve", "instances/hubs.json", "-o", network);
    Invocation solve =
        remotely(
            "solve",
            "instances/hubs.json",
            "--start",
            network,
            "--certificate",
            proof,
            "--json",
            "-v");

    assertThat(solve.json().at("/result/statistics/incumbents").propertyNames())
        .containsExactly("start");
    assertThat(solve.err()).contains("optimal");
    assertThat(Invocation.of("check", "instances/hubs.json", proof).code()).isZero();
    assertThat(remotely("solve", "instances/bottleneck.json").code()).isEqualTo(3);
  }

  @Test
  void saysWhyThereIsNoJob() throws IOException {
    Path large = folder.resolve("large.json");
    Invocation.of("generate", "random", "--sites", 6000, "-o", large);
    BiConsumer<Invocation, String> refused =
        (run, words) -> {
          assertThat(run.err()).contains(words).doesNotContain("\tat ", "secret");
          assertThat(run.code()).isEqualTo(2);
        };

    refused.accept(
        Invocation.withKey("a-secret", "solve", "instances/hubs.json", "--server", relay.address()),
        "TWINPATH_KEY");
    refused.accept(
        Invocation.withKey(
            "a\nsecret", "solve", "instances/hubs.json", "--server", relay.address()),
        "TWINPATH_KEY");
    refused.accept(
        Invocation.of("solve", "instances/hubs.json", "--server", "localhost"),
        "http://localhost:8080");
    refused.accept(
        remotely("solve", "instances/hubs.json", "--separators=unheard-of"), "unheard-of");
    refused.accept(remotely("solve", large), "gzip");
    try (Relay dead = new Relay(service.port())) {
      dead.cut();
      Invocation run = Invocation.of("solve", "instances/hubs.json", "--server", dead.address());
      assertThat(run.err()).contains("Cannot reach");
      assertThat(run.code()).isEqualTo(1);
    }
  }

  @Test
  void repeatsASubmissionUnderOneKeyWhileTheServiceIsBusyAndFollowsNoRedirect() throws IOException {
    List<String> keys = new CopyOnWriteArrayList<>();
    HttpServer mock = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    mock.createContext(
        "/",
        exchange -> {
          int status = 200;
          exchange.getRequestBody().readAllBytes();
          if (exchange.getRequestMethod().equals("POST")) {
            keys.add(exchange.getRequestHeaders().getFirst("Idempotency-Key"));
            status = List.of(429, 503, 307, 400).get(keys.size() - 1);
          }
          exchange.getResponseHeaders().set("Location", "/elsewhere");
          exchange.sendResponseHeaders(status, 2);
          exchange.getResponseBody().write("{}".getBytes(UTF_8));
          exchange.close();
        });
    mock.start();
    try {
      String address = "http://127.0.0.1:" + mock.getAddress().getPort();
      Invocation run = Invocation.of("solve", "instances/hubs.json", "--server", address);
      assertThat(run.err()).containsOnlyOnce("Trying again.").contains("status 307");
      assertThat(run.code()).isEqualTo(2);
      assertThat(keys).hasSize(3).doesNotContainNull().containsOnly(keys.get(0));
    } finally {
      mock.stop(0);
    }
  }

  /** SIGTERM takes Ctrl-C's path, and unlike SIGINT is not ignored under a background build. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void outlastsADroppedConnectionAndCancelsTheJobOnASignal() throws Exception {
    Path instance = folder.resolve("hard.gtsp");
    Path printed = folder.resolve("printed.json");
    Path curve = folder.resolve("curve.csv");
    Invocation.of("generate", "random", "--sites", 1500, "-o", instance);
    ProcessBuilder command =
        Invocation.asProcess(
            "solve",
            instance,
            "--server",
            relay.address(),
            "--json",
            "--progress=lines",
            "--curve",
            curve);
    command.environment().put(ServiceClient.KEY_VARIABLE, KEY);
    Process process = command.redirectOutput(printed.toFile()).start();
    try (BufferedReader progress = process.errorReader()) {
      assertThat(progress.lines().anyMatch(line -> line.matches(".*cost \\d.*"))).isTrue();
      relay.cut();
      assertThat(progress.lines().anyMatch(line -> line.endsWith("Trying again."))).isTrue();
      relay.mend();
      assertThat(progress.lines().anyMatch(line -> line.matches(".*cost \\d.*"))).isTrue();
      process.toHandle().destroy();
      assertThat(process.waitFor()).isGreaterThan(128);
    } finally {
      relay.mend();
      process.destroyForcibly();
    }

    JsonNode answer = JsonMapper.shared().readTree(printed);
    assertThat(answer.at("/result/stopReason").asString()).isEqualTo("cancelled");
    assertThat(answer.at("/solution/cost")).isEqualTo(answer.at("/result/cost"));
    assertThat(
            Files.readAllLines(curve).stream()
                .skip(1)
                .map(row -> Double.valueOf(row.split(",")[0]))
                .toList())
        .isSorted();
    assertThat(
            service
                .context()
                .getBean(Jobs.class)
                .listOwned(null, new JobFilter(JobState.CANCELLED, ""), 0, 9, MemoryUse.UNLIMITED)
                .total())
        .isOne();
  }

  @Test
  void theHelpListsTheNamesOfMethods() {
    assertThat(Invocation.of("solve", "--help").out().replaceAll("-\\s+", "-"))
        .contains(
            "site-node-cutset",
            "strong-branching",
            "--server",
            Catalog.builtIn().listing().heuristics().get(0).name());
  }
}
