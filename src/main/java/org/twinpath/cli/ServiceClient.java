package org.twinpath.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * Sends requests to a service, and sends them again while it is out of reach or busy. It uses the
 * JDK's older client, since only that gives up on a stream that has fallen silent.
 */
final class ServiceClient {
  static final String KEY_VARIABLE = "TWINPATH_KEY";

  private static final Duration TO_CONNECT = Duration.ofSeconds(10);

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

  /** One try at a request, which may be repeated whole. */
  @FunctionalInterface
  interface Attempt<T> {
    T run() throws IOException;
  }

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
    URI address = checked(url);
    root = address.toString().replaceFirst("#.*", "").replaceFirst("(/api/v1)?/*$", "");
    key = terminal.variable(KEY_VARIABLE).strip();
    if (!key.matches("[ -~]*")) {
      throw new InvalidInputException(KEY_VARIABLE + " holds a character that no key can have.");
    }
    boolean local = address.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
    if (!key.isEmpty() && !local && address.getScheme().equals("http")) {
      terminal.warn(
          "The key goes to "
              + address.getHost()
              + " unencrypted. Use https if the service has it.");
    }
  }

  private static URI checked(String url) {
    String expected =
        "--server must be an address such as http://localhost:8080, with any key in "
            + KEY_VARIABLE
            + ".";
    try {
      URI address = new URI(url.strip());
      boolean web = "http".equals(address.getScheme()) || "https".equals(address.getScheme());
      if (!web
          || address.getHost() == null
          || address.getUserInfo() != null
          || address.getQuery() != null
          || address.getPort() > 65_535) {
        throw new InvalidInputException(expected);
      }
      return address;
    } catch (URISyntaxException cause) {
      throw new InvalidInputException(expected, cause);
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
    return fetch(() -> whole(open("GET", path, Map.of(), null)));
  }

  /** Only for what may be repeated: a cancel, or a submission with an idempotency key. */
  byte[] post(String path, Map<String, String> headers, @Nullable Multipart body) {
    return fetch(() -> whole(open("POST", path, headers, body)));
  }

  private byte[] fetch(Attempt<byte[]> attempt) {
    return await(attempt, this::isOutOfTime)
        .orElseThrow(() -> new SolveException(root + " did not answer in time after the stop."));
  }

  private boolean isOutOfTime() {
    if (stoppedAt == null && stop.stopped()) {
      stoppedAt = System.nanoTime();
    }
    return stoppedAt != null && System.nanoTime() - stoppedAt > PATIENCE_WHEN_STOPPED.toNanos();
  }

  /**
   * Insists on an attempt in another thread, since a request that hangs cannot be interrupted.
   * Empty if it was given up.
   */
  <T> Optional<T> await(Attempt<T> attempt, StopSignal giveUp) {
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

  private static byte[] whole(HttpURLConnection answer) throws IOException {
    try (InputStream in = answer.getInputStream()) {
      byte[] content = in.readAllBytes();
      if (content.length < answer.getContentLengthLong()) {
        throw new IOException("The answer broke off");
      }
      return content;
    }
  }

  /**
   * A successful answer, whose body is still to be read.
   *
   * @throws IOException for a fault that may pass
   * @throws InvalidInputException if the service refuses the request
   */
  HttpURLConnection open(
      String method, String path, Map<String, String> headers, @Nullable Multipart body)
      throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(root + "/api/v1" + path).toURL().openConnection();
    connection.setRequestMethod(method);
    // A redirect would take the key to wherever it points.
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) TO_CONNECT.toMillis());
    connection.setReadTimeout((int) (body == null ? SILENCE : SILENCE_AFTER_UPLOAD).toMillis());
    connection.setRequestProperty("Accept", "*/*");
    headers.forEach(connection::setRequestProperty);
    if (!key.isEmpty()) {
      connection.setRequestProperty("Authorization", "Bearer " + key);
    }
    if (method.equals("POST")) {
      connection.setDoOutput(true);
      connection.setRequestProperty(
          "Content-Type", body == null ? "application/octet-stream" : body.contentType());
      try (OutputStream out = connection.getOutputStream()) {
        if (body != null) {
          body.writeTo(out);
        }
      }
    }
    int status = connection.getResponseCode();
    if (status / 100 != 2) {
      refuse(status, connection);
    }
    heard();
    return connection;
  }

  /** Notes that the service is there, as each line of a stream shows. */
  void heard() {
    lastHeard = System.nanoTime();
  }

  private void refuse(int status, HttpURLConnection answer) throws IOException {
    JsonNode problem = problem(answer);
    String detail =
        problem
            .path("detail")
            .stringValueOpt()
            .orElse(root + " answered with status " + status + ". Is that Twinpath's address?");
    if (PASSING.contains(status)) {
      if (lastHeard == null) {
        heard();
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

  private static JsonNode problem(HttpURLConnection answer) throws IOException {
    try (InputStream in = answer.getErrorStream()) {
      return in == null
          ? MissingNode.getInstance()
          : JsonMapper.shared().readTree(in.readNBytes(LONGEST_PROBLEM));
    } catch (JacksonException notOurs) {
      return MissingNode.getInstance();
    }
  }

  /**
   * Repeats an attempt, with longer and longer pauses. A service that has never answered gets one
   * try.
   */
  private <T> T insist(Attempt<T> attempt) throws InterruptedException {
    long pause = FIRST_PAUSE_MILLIS;
    long began = System.nanoTime();
    while (true) {
      try {
        return attempt.run();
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
