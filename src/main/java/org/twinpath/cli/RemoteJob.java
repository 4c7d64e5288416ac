package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.NetworkReader;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveResult.StopReason;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A solve on a service: it is submitted, followed, cancelled on a stop, and its results fetched.
 */
final class RemoteJob {

  /** What this command reads of a job in the API. */
  record View(
      String id,
      String state,
      @Nullable String error,
      ResultView result,
      @Nullable String endedAt) {}

  private final ServiceClient client;
  private final String id;
  private String lastEvent = "0";

  private RemoteJob(ServiceClient client, View job) {
    this.client = client;
    id = job.id();
  }

  static RemoteJob submit(ServiceClient client, Multipart request) {
    // A service hangs up on a far larger upload, and its answer is then lost.
    long most =
        read(client.get("/capabilities"), JsonNode.class)
            .path("limits")
            .path("uploadBytes")
            .asLong(Long.MAX_VALUE);
    if (request.size() > most) {
      throw new InvalidInputException(
          "The files have %s bytes, and the service takes %s. Compress them with gzip."
              .formatted(request.size(), most));
    }
    View job;
    try {
      job =
          read(
              client.post(
                  "/jobs", Map.of("Idempotency-Key", UUID.randomUUID().toString()), request),
              View.class);
    } catch (SolveException unanswered) {
      throw new SolveException(
          unanswered.getMessage()
              + " It may have taken the job all the same: see "
              + client.jobsPage()
              + ".",
          unanswered);
    }
    if (!String.valueOf(job.id()).matches("[\\w-]+")) {
      throw new SolveException("The answer of the service names no job.");
    }
    return new RemoteJob(client, job);
  }

  private static <T> T read(byte[] json, Class<T> type) {
    try {
      return JsonMapper.shared().readValue(json, type);
    } catch (JacksonException cause) {
      throw new SolveException(
          "The answer of the service is not Twinpath's. Check the address in --server.", cause);
    }
  }

  String id() {
    return id;
  }

  /** Shows the job's progress until it has ended, or has been cancelled for a stop. */
  Answer await(Instance instance, ProgressDisplay display, StopSignal stop) {
    try {
      boolean ended = client.await(() -> follow(display), stop).isPresent();
      byte[] job = ended ? client.get(path("")) : client.post(path("/cancel"), Map.of(), null);
      return answer(read(job, View.class), instance);
    } catch (SolveException | InvalidInputException cause) {
      throw new SolveException(
          cause.getMessage() + " The job is at " + client.page(id) + ".", cause);
    } finally {
      display.end();
    }
  }

  /** Reads events from the last one that was seen, and returns once the job has ended. */
  private boolean follow(ProgressDisplay display) throws IOException {
    HttpURLConnection stream =
        client.open("GET", path("/events"), Map.of("Last-Event-ID", lastEvent), null);
    if (stream.getResponseCode() == HttpURLConnection.HTTP_NO_CONTENT) {
      return true;
    }
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(stream.getInputStream(), UTF_8))) {
      Map<String, String> event = new HashMap<>();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        client.heard();
        String[] field = line.split(":", 2);
        if (!line.isEmpty()) {
          event.put(field[0], field[field.length - 1].strip());
          continue;
        }
        String type = event.getOrDefault("event", "");
        if (type.equals("done")) {
          return true;
        }
        if (type.equals("progress")) {
          display.progress(
              progress(read(event.getOrDefault("data", "").getBytes(UTF_8), Point.class)));
        }
        lastEvent = event.getOrDefault("id", lastEvent);
        event.clear();
      }
    }
    throw new IOException("The connection was closed");
  }

  /** The data of a progress event. */
  record Point(
      double seconds,
      String phase,
      @Nullable Double cost,
      @Nullable Double lowerBound,
      long nodes,
      long cuts) {}

  private static Progress progress(Point point) {
    Progress.Phase phase = Progress.Phase.valueOf(point.phase().toUpperCase(Locale.ROOT));
    return new Progress(
        point.seconds(),
        phase,
        point.cost(),
        point.lowerBound(),
        null,
        point.nodes(),
        point.cuts());
  }

  private Answer answer(View job, Instance instance) {
    Network network = job.result().cost() == null ? null : network(instance);
    boolean ended = job.endedAt() != null;
    return new Answer(
        ended ? job.result() : job.result().stoppedBy(StopReason.CANCELLED),
        network,
        job.state().equals("failed")
            ? new SolveException(Objects.requireNonNullElse(job.error(), "The job failed."))
            : null);
  }

  /**
   * Priced again from the instance as it was read here, which another release might read otherwise.
   */
  private Network network(Instance instance) {
    byte[] solution = client.get(path("/solution"));
    double stated = read(solution, JsonNode.class).path("cost").asDouble();
    String differs =
        "The service has read the files otherwise than this command. Use the same release on both sides.";
    try {
      Network network = NetworkReader.read(solution, instance, UserFiles.LIMITS);
      if (!(Math.abs(network.cost() - stated) <= 1e-9 * stated)) {
        throw new SolveException(differs);
      }
      return network;
    } catch (InvalidInputException unknownSite) {
      throw new SolveException(differs, unknownSite);
    }
  }

  String log() {
    return new String(client.get(path("/log")), UTF_8);
  }

  /** Gzipped. */
  byte[] certificate() {
    return client.get(path("/certificate"));
  }

  private String path(String part) {
    return "/jobs/" + id + part;
  }
}
