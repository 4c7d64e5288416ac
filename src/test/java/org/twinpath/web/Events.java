package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads a stream of server-sent events, and holds each against the {@link Contract}. */
final class Events implements AutoCloseable {
  private static final Map<String, String> SCHEMAS =
      Map.of(
          "state", "StateEvent",
          "progress", "ProgressPoint",
          "incumbent", "IncumbentEvent",
          "done", "Job");

  private final Stream<String> body;
  private final Iterator<String> lines;
  private final List<Event> seen = new ArrayList<>();

  record Event(long id, String type, JsonNode data) {}

  Events(HttpResponse<Stream<String>> response) {
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/event-stream");
    assertThat(response.headers().firstValue("X-Accel-Buffering")).hasValue("no");
    body = response.body();
    lines = body.iterator();
  }

  /** Reads up to the first event that passes a test. */
  Event until(Predicate<Event> wanted) {
    for (Event event = next(); event != null; event = next()) {
      if (wanted.test(event)) {
        return event;
      }
    }
    throw new AssertionError("The stream closed after " + seen);
  }

  /** Reads until the service closes the stream, and returns all its events. */
  List<Event> all() {
    return next() == null ? seen : all();
  }

  private Event next() {
    Map<String, String> fields = new HashMap<>();
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.isEmpty() && !fields.isEmpty()) {
        JsonNode data = Contract.JSON.readTree(fields.get("data"));
        Contract.check(SCHEMAS.get(fields.get("event")), data);
        seen.add(new Event(Long.parseLong(fields.get("id")), fields.get("event"), data));
        return seen.get(seen.size() - 1);
      }
      if (!line.isEmpty() && !line.startsWith(":")) {
        fields.put(line.split(": ", 2)[0], line.split(": ", 2)[1]);
      }
    }
    return null;
  }

  @Override
  public void close() {
    body.close();
  }
}
