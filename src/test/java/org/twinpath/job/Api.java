package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinpath.format.InstanceWriter;
import org.twinpath.model.Instance;
import org.twinpath.worker.ScriptedHeuristic;
import tools.jackson.databind.JsonNode;

/** A user of a {@link ServiceProcess}. */
record Api(int port) {
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("test.patience", 360));
  static final String SCRIPTED = "mode=heuristic&heuristics=scripted";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Pattern FIELD = Pattern.compile("(?m)^(id|event|data): ?(.*)$");

  HttpResponse<String> post(Instance instance, String options, String... headers) {
    HttpRequest.Builder request =
        request("/api/v1/jobs?" + options)
            .POST(BodyPublishers.ofString(InstanceWriter.JSON.write(instance)));
    return send(headers.length == 0 ? request : request.headers(headers)).join();
  }

  String submit(Instance instance, String options, String... headers) {
    HttpResponse<String> response = post(instance, options, headers);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
    return json(response.body()).get("id").asString();
  }

  /** Submits the instance of an earlier job again, changed by the options. */
  String scenario(String earlier, String options) {
    HttpResponse<String> response =
        send(request("/api/v1/jobs?instanceFrom=" + earlier + "&" + options)
                .POST(BodyPublishers.noBody()))
            .join();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
    return json(response.body()).get("id").asString();
  }

  /** Submits a job that {@link ScriptedHeuristic} runs. */
  String script(String script) {
    return submit(ScriptedHeuristic.instance(script), SCRIPTED);
  }

  /** Submits a job that the real solver proves at once. */
  String quickJob() {
    return submit(ScriptedHeuristic.instance("row"), "seed=0");
  }

  HttpResponse<String> get(String path) {
    return send(request(path)).join();
  }

  JsonNode job(String id) {
    return json(get("/api/v1/jobs/" + id).body());
  }

  long jobCount() {
    return json(get("/api/v1/jobs").body()).get("total").asLong();
  }

  JsonNode awaitJob(String id, Predicate<JsonNode> condition) {
    return await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(250))
        .until(() -> job(id), condition);
  }

  /** Waits until this attempt runs, with a network and a bound stored. */
  JsonNode awaitSolving(String id, int attempt) {
    return awaitJob(
        id, job -> job.path("attempts").asInt(0) >= attempt && job.at("/result/gap").isNumber());
  }

  JsonNode awaitEnd(String id, String state) {
    JsonNode job = awaitJob(id, current -> current.hasNonNull("endedAt"));
    assertThat(job.get("state").asString()).as(job.toString()).isEqualTo(state);
    return job;
  }

  void awaitHealth(int status) {
    await().atMost(PATIENCE).until(() -> get("/actuator/health").statusCode() == status);
  }

  void cancel(String id) {
    HttpRequest.Builder request =
        request("/api/v1/jobs/" + id + "/cancel").POST(BodyPublishers.noBody());
    assertThat(send(request).join().statusCode()).isBetween(200, 299);
  }

  void delete(String id) {
    assertThat(send(request("/api/v1/jobs/" + id).DELETE()).join().statusCode())
        .isBetween(200, 299);
  }

  /** Opens a job's event stream, and gives all its events once it has closed. */
  CompletableFuture<List<JobEvent>> events(String id) {
    return send(request("/api/v1/jobs/" + id + "/events"))
        .thenApply(stream -> parse(stream.body()));
  }

  static List<JobEvent> parse(String stream) {
    List<JobEvent> events = new ArrayList<>();
    for (String block : stream.split("\n\n")) {
      Map<String, String> fields = new HashMap<>();
      FIELD.matcher(block).results().forEach(field -> fields.put(field.group(1), field.group(2)));
      if (fields.containsKey("id")) {
        events.add(
            new JobEvent(
                Long.parseLong(fields.get("id")), fields.get("event"), fields.get("data")));
      }
    }
    return events;
  }

  /** The value of a series, given with its labels as Prometheus writes them. */
  double metric(String series) {
    Matcher line =
        Pattern.compile("(?m)^" + Pattern.quote(series) + " (\\S+)$")
            .matcher(get("/actuator/prometheus").body());
    assertThat(line.find()).as(series).isTrue();
    return Double.parseDouble(line.group(1));
  }

  /** Checks what must hold for the events of every ended job, whatever happened to it. */
  static void assertOneHistory(List<JobEvent> events) {
    double cost = Double.POSITIVE_INFINITY;
    double bound = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < events.size(); index++) {
      JobEvent event = events.get(index);
      assertThat(event.id()).isEqualTo(index + 1);
      assertThat(event.type().equals(JobEvent.DONE)).isEqualTo(index == events.size() - 1);
      JsonNode data = json(event.data());
      if (event.type().equals(JobEvent.INCUMBENT)) {
        assertThat(data.get("cost").asDouble()).isLessThan(cost);
        cost = data.get("cost").asDouble();
      } else if (event.type().equals(JobEvent.PROGRESS)) {
        assertThat(number(data.get("cost"), Double.POSITIVE_INFINITY)).isEqualTo(cost);
        double next = number(data.get("lowerBound"), Double.NEGATIVE_INFINITY);
        assertThat(next).isGreaterThanOrEqualTo(bound);
        bound = next;
      }
    }
    assertThat(json(events.get(events.size() - 1).data()).at("/result/cost").asDouble())
        .isEqualTo(cost);
  }

  private static double number(JsonNode value, double unknown) {
    return value.isNumber() ? value.asDouble() : unknown;
  }

  private static JsonNode json(String text) {
    return StoredJson.read(text, JsonNode.class);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), BodyHandlers.ofString())
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }
}
