package org.twinpath.cli;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import okhttp3.HttpUrl;
import okhttp3.MultipartBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okhttp3.sse.EventSourceListener;
import okhttp3.sse.EventSources;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** Sends requests to a service, and sends them again while it is out of reach or busy. */
final class ServiceClient {
  static final String KEY_VARIABLE = "TWINPATH_KEY";

  /** An event stream has a line every 15 s. Reading a large upload may take minutes. */
  private static final Duration SILENCE = Duration.ofSeconds(40);

  private static final Duration SILENCE_AFTER_UPLOAD = Duration.ofMinutes(5);

  /** How long an outage may last: longer than a restart of the service. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** For all requests after Ctrl-C together. {@link Interruption} ends the process soon after. */
  private static final Duration PATIENCE_WHEN_STOPPED = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 100;

  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 5000;
  private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);
  private static final int LONGEST_PROBLEM = 1 << 22;

  private final OkHttpClient http =
      new OkHttpClient.Builder()
          // A redirect would take the user's files to wherever it points.
          .followRedirects(false)
          .readTimeout(SILENCE)
          .writeTimeout(SILENCE_AFTER_UPLOAD)
          .build();
  private final String root;
  private final String key;
  private final Terminal terminal;
  private final StopSignal stop;

  /** When the service last answered, by {@link System#nanoTime}; null before it ever has. */
  private volatile @Nullable Long lastHeard;

  private @Nullable Long stoppedAt;

  ServiceClient(String url, Terminal terminal, StopSignal stop) {
    this.terminal = terminal;
    this.stop = stop;
    HttpUrl address = HttpUrl.parse(url.strip());
    if (address == null
        || !(address.username() + address.password()).isEmpty()
        || address.query() != null) {
      throw new InvalidInputException(
          "--server must be an address such as http://localhost:8080, with any key in "
              + KEY_VARIABLE
              + ".");
    }
    root = address.toString().replaceFirst("#.*", "").replaceFirst("(/api/v1)?/*$", "");
    key = terminal.variable(KEY_VARIABLE).strip();
    if (!key.matches("[ -~]*")) {
      throw new InvalidInputException(KEY_VARIABLE + " holds a character that no key can have.");
    }
    boolean local = address.host().matches("localhost|127(\\.\\d+){3}|::1");
    if (!key.isEmpty() && !local && !address.isHttps()) {
      terminal.warn(
          "The key goes to " + address.host() + " unencrypted. Use https if the service has it.");
    }
  }

  /** Where the console lists the jobs. */
  String jobsPage() {
    return root + "/#/jobs";
  }

  /** Where the console shows a job. */
  String page(String job) {
    return jobsPage() + "/" + job;
  }

  byte[] get(String path) {
    return fetch(http, request(path));
  }

  /** Only for a request that may be repeated, such as a cancel. */
  byte[] post(String path) {
    return fetch(http, request(path).post(RequestBody.EMPTY));
  }

  /** Posts named parts under one idempotency key, so that a repeat makes no second job. */
  byte[] upload(String path, Map<String, byte[]> parts) {
    MultipartBody.Builder body = new MultipartBody.Builder().setType(MultipartBody.FORM);
    parts.forEach((name, bytes) -> body.addFormDataPart(name, null, RequestBody.create(bytes)));
    return fetch(
        http.newBuilder().readTimeout(SILENCE_AFTER_UPLOAD).build(),
        request(path).header("Idempotency-Key", UUID.randomUUID().toString()).post(body.build()));
  }

  /** Reads server-sent events until the connection ends. False if the stream has no more events. */
  boolean stream(String path, String lastEvent, EventSourceListener listener) throws IOException {
    try (Response response = send(http, request(path).header("Last-Event-ID", lastEvent))) {
      if (response.code() == HttpURLConnection.HTTP_NO_CONTENT) {
        return false;
      }
      EventSources.processResponse(response, listener);
      lastHeard = System.nanoTime();
      return true;
    }
  }

  private Request.Builder request(String path) {
    Request.Builder request = new Request.Builder().url(root + "/api/v1" + path);
    return key.isEmpty() ? request : request.header("Authorization", "Bearer " + key);
  }

  private byte[] fetch(OkHttpClient client, Request.Builder request) {
    return await(() -> send(client, request).body().bytes(), this::isOutOfTime)
        .orElseThrow(() -> new SolveException(root + " did not answer in time after the stop."));
  }

  private boolean isOutOfTime() {
    if (stoppedAt == null && stop.stopped()) {
      stoppedAt = System.nanoTime();
    }
    return stoppedAt != null && System.nanoTime() - stoppedAt > PATIENCE_WHEN_STOPPED.toNanos();
  }

  /**
   * Repeats an attempt in another thread, so that a stop need not wait for a request that hangs.
   * Empty if it was given up.
   */
  <T> Optional<T> await(IOSupplier<T> attempt, StopSignal giveUp) {
    FutureTask<T> task = new FutureTask<>(() -> insist(attempt));
    Thread thread = new Thread(task, "request");
    thread.setDaemon(true);
    thread.start();
    try {
      while (!task.isDone() && !giveUp.stopped()) {
        thread.join(POLL_MILLIS);
      }
      return task.cancel(true) ? Optional.empty() : Optional.of(task.get());
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(failed);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /**
   * A successful answer, whose body is still to be read.
   *
   * @throws IOException for a fault that may pass
   * @throws InvalidInputException if the service refuses the request
   */
  private Response send(OkHttpClient client, Request.Builder request) throws IOException {
    Response response = client.newCall(request.build()).execute();
    if (!response.isSuccessful()) {
      refuse(response.code(), problem(response));
    }
    lastHeard = System.nanoTime();
    return response;
  }

  private void refuse(int status, JsonNode problem) throws IOException {
    String detail =
        problem
            .path("detail")
            .stringValueOpt()
            .orElse(root + " answered with status " + status + ". Is that Twinpath's address?");
    if (PASSING.contains(status)) {
      if (lastHeard == null) {
        lastHeard = System.nanoTime();
      }
      throw new IOException(detail);
    }
    if (status >= 500) {
      throw new SolveException(detail);
    }
    if (!problem.path("questions").isEmpty()) {
      throw JsonMapper.shared().treeToValue(problem, Questions.class).refusal();
    }
    throw new InvalidInputException(
        status == 401 ? detail + " The command takes its key from " + KEY_VARIABLE + "." : detail);
  }

  private static JsonNode problem(Response response) throws IOException {
    try (response) {
      return JsonMapper.shared().readTree(response.peekBody(LONGEST_PROBLEM).bytes());
    } catch (JacksonException notOurs) {
      return MissingNode.getInstance();
    }
  }

  /**
   * Repeats an attempt, with longer and longer pauses. A service that has never answered gets one
   * try.
   */
  private <T> T insist(IOSupplier<T> attempt) throws InterruptedException {
    long pause = FIRST_PAUSE_MILLIS;
    long began = System.nanoTime();
    while (true) {
      try {
        return attempt.get();
      } catch (IOException fault) {
        String cause =
            (fault instanceof UnknownHostException
                    ? "No such host"
                    : String.valueOf(fault.getMessage()))
                .replaceFirst("\\.$", "");
        Long heard = lastHeard;
        if (heard == null || System.nanoTime() - Math.max(heard, began) > PATIENCE.toNanos()) {
          throw new SolveException("Cannot reach " + root + ": " + cause + ".", fault);
        }
        if (heard - began > LONGEST_PAUSE_MILLIS * 1_000_000) {
          // The attempt had served for a while, so this is a new outage.
          began = System.nanoTime();
          pause = FIRST_PAUSE_MILLIS;
        }
        if (pause == FIRST_PAUSE_MILLIS) {
          terminal.warn(root + ": " + cause + ". Trying again.");
        }
        Thread.sleep(pause);
        pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      }
    }
  }
}
