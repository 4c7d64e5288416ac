package org.twinpath.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.twinpath.job.Jobs;
import org.twinpath.job.Watch;
import org.twinpath.worker.Daemons;

/** The event streams that are open on this node, grouped by job. */
@Component
class EventStreams {
  /** Well within the minute after which common proxies close a silent connection. */
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

  private static final long MILLIS_PER_LOOK_AT_CLIENTS = 1000;

  /**
   * Senders wait for the store but never for a client, so a few serve all streams. An event for a
   * thousand streams keeps them all busy, and half the cores are left to other requests.
   */
  private static final int SENDERS =
      Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2));

  private final Jobs jobs;
  private final Slots slots;
  private final Map<String, Audience> audiences = new HashMap<>();
  private final ExecutorService senders = Daemons.pool("event-stream", SENDERS);
  private final List<ExecutorService> timers;

  EventStreams(Jobs jobs, RequestLimits limits, Keys keys, MeterRegistry metrics) {
    this.jobs = jobs;
    slots =
        new Slots(
            limits.openStreams(),
            keys.sharers(),
            "open streams (" + RequestLimits.STREAMS + ")",
            Duration.ZERO);
    Gauge.builder("twinpath.open.streams", slots::taken)
        .description("Event streams open on this node")
        .register(metrics);
    Gauge.builder("twinpath.open.streams.limit", limits::openStreams)
        .description("Event streams that this node allows")
        .register(metrics);
    timers =
        List.of(
            Daemons.repeat(
                "stream-keep-alive",
                KEEP_ALIVE.toMillis(),
                () -> audiences().forEach(Audience::keepAlive)),
            Daemons.repeat(
                "stream-clients",
                MILLIS_PER_LOOK_AT_CLIENTS,
                () ->
                    audiences()
                        .forEach(audience -> audience.streams.forEach(EventStream::probeIfLeft))));
  }

  /** Answers the request with the events after {@code cursor} of a job that the owner may see. */
  void open(Call call, String owner, String id, long cursor) throws IOException {
    call.response().setContentType(MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
    call.response().setHeader("X-Accel-Buffering", "no");
    // A stream that writes no body would never notice that its client has left.
    if (!HttpMethod.HEAD.matches(call.request().getMethod())) {
      Slots.Slot slot = slots.take(call.caller().owner());
      ClientConnection client = ClientConnection.current();
      client.whenAnswered(slot::close);
      EventStream stream = join(owner, id, cursor, call.request());
      client.whenAnswered(() -> leave(id, stream));
      client.whenAnswered(stream::release);
      stream.start();
    }
  }

  private synchronized EventStream join(
      String owner, String id, long cursor, HttpServletRequest request) throws IOException {
    Audience audience = audiences.computeIfAbsent(id, absent -> new Audience(jobs, owner, id));
    ClientConnection client = ClientConnection.current();
    EventStream stream =
        new EventStream(request.startAsync(), client::hasLeft, audience.feed, cursor, senders);
    audience.streams.add(stream);
    return stream;
  }

  private synchronized void leave(String id, EventStream stream) {
    Audience audience = audiences.get(id);
    if (audience != null && audience.streams.remove(stream) && audience.streams.isEmpty()) {
      audience.watch.close();
      audiences.remove(id);
    }
  }

  private synchronized List<Audience> audiences() {
    return List.copyOf(audiences.values());
  }

  /** A graceful shutdown waits for open requests. Clients resume with {@code Last-Event-ID}. */
  @EventListener(ContextClosedEvent.class)
  void closeAll() {
    audiences().forEach(audience -> audience.streams.forEach(EventStream::close));
    timers.forEach(ExecutorService::shutdownNow);
    senders.shutdown();
  }

  /** The streams of one job, which share a feed. */
  private static final class Audience {
    private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
    private final EventFeed feed;
    private final Watch watch;

    Audience(Jobs jobs, String owner, String id) {
      feed = new EventFeed(after -> jobs.events(owner, id, after, EventFeed.BATCH));
      watch =
          jobs.watch(
              id,
              () -> {
                feed.changed();
                streams.forEach(EventStream::wake);
              });
    }

    /** Also reads the store again, which makes up for a read that failed. */
    void keepAlive() {
      feed.changed();
      streams.forEach(EventStream::keepAlive);
    }
  }
}
