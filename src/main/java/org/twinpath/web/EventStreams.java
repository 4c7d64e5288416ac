package org.twinpath.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.twinpath.job.Jobs;
import org.twinpath.job.Watch;

/** The event streams that are open on this node, grouped by job. */
@Component
class EventStreams {
  /** Well within the minute after which common proxies close a silent connection. */
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

  /** Senders wait for the store but never for a client, so a few serve all streams. */
  private static final int SENDERS = 4;

  private final Jobs jobs;
  private final Slots slots;
  private final Map<String, Audience> audiences = new HashMap<>();
  private final ScheduledThreadPoolExecutor senders =
      new ScheduledThreadPoolExecutor(
          SENDERS,
          new CustomizableThreadFactory("event-stream-"),
          new ThreadPoolExecutor.DiscardPolicy());

  @SuppressWarnings("FutureReturnValueIgnored") // The keep-alive runs until shutdown.
  EventStreams(Jobs jobs, RequestLimits limits, MeterRegistry metrics) {
    this.jobs = jobs;
    slots =
        new Slots(limits.maxOpenStreams(), "open streams", RequestLimits.STREAMS, Duration.ZERO);
    Gauge.builder("twinpath.open.streams", slots::taken)
        .description("Event streams open on this node")
        .register(metrics);
    Gauge.builder("twinpath.open.streams.limit", limits::maxOpenStreams)
        .description("Event streams that this node allows")
        .register(metrics);
    long period = KEEP_ALIVE.toMillis();
    senders.scheduleWithFixedDelay(
        () -> audiences().forEach(Audience::keepAlive), period, period, TimeUnit.MILLISECONDS);
  }

  /** Answers the request with the events after {@code cursor} of a job that the owner may see. */
  void open(
      String owner,
      String id,
      long cursor,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
    response.setHeader("X-Accel-Buffering", "no");
    // A stream that writes no body would never notice that its client has left.
    if (!HttpMethod.HEAD.matches(request.getMethod())) {
      slots.take();
      join(owner, id, cursor, request).start();
    }
  }

  private synchronized EventStream join(
      String owner, String id, long cursor, HttpServletRequest request) throws IOException {
    Audience audience = audiences.computeIfAbsent(id, absent -> new Audience(jobs, owner, id));
    EventStream stream =
        new EventStream(
            request.startAsync(), audience.feed, cursor, senders, closed -> leave(id, closed));
    audience.streams.add(stream);
    return stream;
  }

  private synchronized void leave(String id, EventStream stream) {
    Audience audience = audiences.get(id);
    if (audience != null && audience.streams.remove(stream)) {
      slots.release();
      if (audience.streams.isEmpty()) {
        audience.watch.close();
        audiences.remove(id);
      }
    }
  }

  private synchronized List<Audience> audiences() {
    return List.copyOf(audiences.values());
  }

  /** A graceful shutdown waits for open requests. Clients resume with {@code Last-Event-ID}. */
  @EventListener(ContextClosedEvent.class)
  void closeAll() {
    audiences().forEach(audience -> audience.streams.forEach(EventStream::close));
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
