package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.twinpath.web.Client.JOBS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.format.NetworkFormat;
import org.twinpath.job.ServiceProcess;
import tools.jackson.databind.JsonNode;

/**
 * At {@code -Xmx512m}, inputs at every limit get an answer or a refusal that names the limit, four
 * at a time. It prints the largest of each shape that was answered. {@code -Dheap.shapes} picks the
 * shapes by a regular expression, and {@code -Dheap.options} gives Java other options.
 */
@Tag("slow")
@Timeout(900)
class SmallHeapIT {
  /**
   * Each try is this much of the one before, so the first to be answered is near the true limit.
   */
  private static final double STEP = Double.parseDouble(System.getProperty("heap.step", "0.5"));

  private static final int SITES_THAT_FIT = 130_000;
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final String LIMIT_NAMED =
      "(?s).*(the limit|passes the limit|memory|more than 16384 fields|longer than).*";

  @TempDir static Path folder;
  private static ServiceProcess service;
  private static Client client;
  private static JsonNode limits;

  @BeforeAll
  static void start() throws IOException {
    List<String> options = List.of(System.getProperty("heap.options", "-Xmx512m").split(" "));
    service = new ServiceProcess(folder, List.of(), options, List.of("--twinpath.workers=1"));
    client = new Client(service.port());
    limits = client.get("/api/v1/capabilities").ok().get("limits");
  }

  @AfterEach
  void theServiceGoesOn() throws IOException {
    if (!service.isAlive()) {
      String log = service.log();
      start();
      throw new AssertionError(log.substring(Math.max(0, log.indexOf("Twinpath has run out"))));
    }
    client
        .get(JOBS)
        .ok()
        .get("jobs")
        .forEach(job -> client.delete(JOBS + "/" + job.get("id").asString()).is(204));
    assertThat(
            client
                .ended(client.post(JOBS, Samples.RECTANGLE).accepted())
                .at("/result/cost")
                .asInt())
        .isEqualTo(14);
    client.get("/actuator/health").ok();
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  static Collection<HeavyInputs> shapes() {
    String asked = System.getProperty("heap.shapes");
    return asked == null
        ? HeavyInputs.USUAL
        : Stream.of(HeavyInputs.values()).filter(shape -> shape.name().matches(asked)).toList();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aroundEachLimit(HeavyInputs shape) throws IOException {
    int limit = limits.get(shape.limit.key).asInt();
    int over =
        shape.limit == HeavyInputs.Limit.EXPANDED && shape != HeavyInputs.PADDED_GZIP
            ? limit + limit / 5
            : limit + 1;
    assertThat(fourAtOnce(shape.ofSize(over)))
        .as("over the limit")
        .allMatch(SmallHeapIT::isPastALimit);

    int size = limit;
    List<HttpResponse<String>> answers = fourAtOnce(shape.ofSize(size));
    while (answers.stream().allMatch(SmallHeapIT::isPastALimit)) {
      size = (int) (size * STEP);
      answers = fourAtOnce(shape.ofSize(size));
    }

    System.out.printf("%s is answered at %,d of %,d %s%n", shape, size, limit, shape.limit.key);
    for (HttpResponse<String> answer : answers) {
      answer
          .headers()
          .firstValue("Location")
          .ifPresent(
              job -> assertAnsweredOrRefused(Collections.nCopies(2, get(job + "/instance"))));
    }
  }

  @Test
  void whatIsAcceptedCanBeDownloaded() throws IOException {
    String submit = JOBS + "?clusters=singletons&mode=heuristic&timeLimit=100";
    client.post(submit, onTheGlobe(180_000)).refuses(413, "to be downloaded");
    for (byte[] file :
        List.of(Samples.withOneNote(2000, 30_000), onTheGlobe(SITES_THAT_FIT).getBytes(UTF_8))) {
      String job = client.send("POST", submit, BodyPublishers.ofByteArray(file)).accepted();
      await()
          .atMost(Client.PATIENCE)
          .until(() -> client.get(job).ok().at("/result/cost").isNumber());
      client.post(job + "/cancel", "").ok();
      List<HttpRequest> requests =
          new ArrayList<>(
              List.of(get(job + "/report"), get(job + "/instance"), get(job + "/protection")));
      Stream.of(NetworkFormat.values())
          .forEach(format -> requests.add(get(job + "/solution?format=" + format.id())));

      for (int from = 0; from < requests.size(); from += 2) {
        assertThat(assertAnsweredOrRefused(requests.subList(from, from + 2)))
            .map(HttpResponse::statusCode)
            .containsOnly(200);
      }
      assertAnsweredOrRefused(List.of(get(job + "/routes?from=1&to=2")));
    }
  }

  @Test
  void aShapefileInPartsThatNeedsTooMuchMemoryIsRefused() throws IOException {
    byte[] incompressible = new byte[30 << 20];
    new Random(1).nextBytes(incompressible);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (String name : List.of("a.shp", "a.dbf")) {
      body.write(
          "--cut\r\nContent-Disposition: form-data; name=file; filename=%s\r\n\r\n"
              .formatted(name)
              .getBytes(UTF_8));
      body.write(incompressible);
      body.write("\r\n".getBytes(UTF_8));
    }
    body.write("--cut--".getBytes(UTF_8));
    client
        .with("Content-Type", "multipart/form-data; boundary=cut")
        .send("POST", "/api/v1/validate", BodyPublishers.ofByteArray(body.toByteArray()))
        .refuses(413, "memoryBytes");
  }

  private static String onTheGlobe(int sites) {
    Random random = new Random(sites);
    return IntStream.range(0, sites)
        .mapToObj(id -> id + "," + random.nextDouble(10, 11) + "," + random.nextDouble(50, 51))
        .collect(Collectors.joining("\n", "id,lon,lat\n", ""));
  }

  private static List<HttpResponse<String>> fourAtOnce(byte[] file) {
    String submit = JOBS + "?mode=heuristic&timeLimit=0.1";
    return assertAnsweredOrRefused(
        Stream.of(submit, "/api/v1/validate?drawing=true", submit, "/api/v1/validate")
            .map(path -> request(path).POST(BodyPublishers.ofByteArray(file)).build())
            .toList());
  }

  private static List<HttpResponse<String>> assertAnsweredOrRefused(List<HttpRequest> requests) {
    List<HttpResponse<String>> answers =
        requests.stream()
            .map(request -> HTTP.sendAsync(request, BodyHandlers.ofString()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();
    for (HttpResponse<String> answer : answers) {
      if (answer.statusCode() >= 300 && answer.statusCode() != 422) {
        assertThat(isPastALimit(answer)).as("%s %s", answer, answer.body()).isTrue();
      }
    }
    return answers;
  }

  private static boolean isPastALimit(HttpResponse<String> answer) {
    return List.of(413, 422, 503).contains(answer.statusCode())
        && answer.body().matches(LIMIT_NAMED);
  }

  private static HttpRequest get(String path) {
    return request(path).build();
  }

  private static HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + client.port() + path))
        .version(HttpClient.Version.HTTP_1_1);
  }
}
