package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import tools.jackson.databind.JsonNode;

/** Calls a service on loopback, and holds every answer against the {@link Contract}. */
record Client(int port, Map<String, String> headers) {
  static final String JOBS = "/api/v1/jobs";
  static final Duration PATIENCE = Duration.ofSeconds(120);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** An answer that has passed the contract. */
  record Answer(HttpResponse<String> response) {
    Answer {
      Contract.check(response);
    }

    Answer is(int status) {
      assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
      return this;
    }

    JsonNode json() {
      return Contract.JSON.readTree(response.body());
    }

    JsonNode ok() {
      return is(200).json();
    }

    String text() {
      return is(200).response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    /** Asserts a problem whose detail has all these words. */
    Answer refuses(int status, String... words) {
      assertThat(is(status).json().get("status").asInt()).isEqualTo(status);
      assertThat(json().get("detail").asString()).contains(words);
      return this;
    }

    /** The address of the job that was accepted. */
    String accepted() {
      return is(202).header("Location");
    }
  }

  Client(int port) {
    this(port, Map.of());
  }

  Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(port, more);
  }

  Client withKey(String key) {
    return with("Authorization", "Bearer " + key);
  }

  Answer get(String path) {
    return send("GET", path, BodyPublishers.noBody());
  }

  CompletableFuture<Answer> getLater(String path) {
    return sendLater("GET", path, BodyPublishers.noBody());
  }

  Answer delete(String path) {
    return send("DELETE", path, BodyPublishers.noBody());
  }

  Answer post(String path, String body) {
    return send("POST", path, BodyPublishers.ofString(body));
  }

  /** Posts names and contents in turn, each as a file. */
  Answer postParts(String path, String... namesAndContents) {
    StringBuilder body = new StringBuilder();
    for (int part = 0; part < namesAndContents.length; part += 2) {
      body.append(
          "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"my %1$s.txt\"\r\n\r\n%s\r\n"
              .formatted(namesAndContents[part], namesAndContents[part + 1]));
    }
    return with("Content-Type", "multipart/form-data; boundary=cut").post(path, body + "--cut--");
  }

  Answer send(String method, String path, BodyPublisher body) {
    return sendLater(method, path, body).join();
  }

  /** The job at an address, once it has ended. */
  JsonNode ended(String job) {
    JsonNode answer = get(job + "?wait=100").ok();
    assertThat(answer.get("endedAt").isNull()).as("still going: %s", answer).isFalse();
    return answer;
  }

  /** Opens an event stream, and returns when its headers have come. */
  Events follow(String job) {
    HttpRequest request = request("GET", job + "/events", BodyPublishers.noBody());
    return new Events(HTTP.sendAsync(request, BodyHandlers.ofLines()).join());
  }

  /** The sum of a metric's series. */
  double metric(String name) {
    return get("/actuator/prometheus")
        .text()
        .lines()
        .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .reduce(Double::sum)
        .orElseThrow();
  }

  /** Sends header lines that an HTTP library would not, and returns the whole answer. */
  String raw(String... lines) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout((int) PATIENCE.toMillis());
      String request = String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private CompletableFuture<Answer> sendLater(String method, String path, BodyPublisher body) {
    return HTTP.sendAsync(request(method, path, body), BodyHandlers.ofString())
        .thenApply(Answer::new);
  }

  private HttpRequest request(String method, String path, BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(PATIENCE)
            .method(method, body);
    headers.forEach(request::header);
    return request.build();
  }
}
