package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import okhttp3.Response;
import okhttp3.sse.EventSource;
import okhttp3.sse.EventSourceListener;
import org.apache.commons.io.function.IOSupplier;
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
import tools.jackson.databind.MapperFeature;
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

  private static final JsonMapper JSON =
      JsonMapper.builder().enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).build();

  private final ServiceClient client;
  private final String id;

  private RemoteJob(ServiceClient client, View job) {
    this.client = client;
    id = job.id();
  }

  static RemoteJob submit(ServiceClient client, Map<String, byte[]> parts) {
    // A service hangs up on a far larger upload, and its answer is then lost.
    long most =
        read(client.get("/capabilities"), JsonNode.class)
            .path("limits")
            .path("uploadBytes")
            .asLong(Long.MAX_VALUE);
    long size = parts.values().stream().mapToLong(content -> content.length).sum();
    if (size > most) {
      throw new InvalidInputException(
          "The files have %s bytes, and the service takes %s. Compress them with gzip."
              .formatted(size, most));
    }
    View job;
    try {
      job = read(client.upload("/jobs", parts), View.class);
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
      return JSON.readValue(json, type);
    } catch (JacksonException cause) {
      throw new SolveException(
          "The answer of the service is not Twinpath's. Check the address in --server.", cause);
    }
  }

  String id() {
    return id;
  }

  /** Shows the job's progress until it has ended, or has been cancelled for a stop. */
  SolveOutcome await(Instance instance, ProgressDisplay display, StopSignal stop) {
    try {
      boolean ended = client.await(new Follower(display), stop).isPresent();
      byte[] job = ended ? client.get(path("")) : client.post(path("/cancel"));
      return outcome(read(job, View.class), instance);
    } catch (SolveException | InvalidInputException cause) {
      throw new SolveException(
          cause.getMessage() + " The job is at " + client.page(id) + ".", cause);
    } finally {
      display.end();
    }
  }

  /** Reads the job's events from the last one that it saw, and returns once the job has ended. */
  private final class Follower extends EventSourceListener implements IOSupplier<Boolean> {
    private final ProgressDisplay display;
    private String lastEvent = "0";
    private boolean done;

    Follower(ProgressDisplay display) {
      this.display = display;
    }

    @Override
    public Boolean get() throws IOException {
      if (client.stream(path("/events"), lastEvent, this) && !done) {
        throw new IOException("The connection was closed");
      }
      return true;
    }

    @Override
    public void onEvent(
        EventSource source, @Nullable String event, @Nullable String type, String data) {
      if ("progress".equals(type)) {
        display.progress(read(data.getBytes(UTF_8), Progress.class));
      }
      if ("done".equals(type)) {
        done = true;
        source.cancel();
      }
      lastEvent = Objects.requireNonNullElse(event, lastEvent);
    }

    @Override
    public void onFailure(
        EventSource source, @Nullable Throwable fault, @Nullable Response response) {
      if (fault instanceof SolveException unreadableEvent) {
        throw unreadableEvent;
      }
    }
  }

  private SolveOutcome outcome(View job, Instance instance) {
    Network network = job.result().cost() == null ? null : network(instance);
    boolean ended = job.endedAt() != null;
    return new SolveOutcome(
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
