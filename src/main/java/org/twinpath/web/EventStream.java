package org.twinpath.web;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.twinpath.job.JobEvent;
import org.twinpath.job.JobNotFoundException;
import org.twinpath.job.StoreUnavailableException;

/**
 * One client's server-sent events: a cursor over a job's feed, written with the servlet API's
 * non-blocking output. A client that stops reading holds no thread and at most one batch of events.
 * Its cursor rests until the socket has room, or until the container's write timeout ends it.
 */
final class EventStream implements WriteListener {
  private static final Logger LOG = LoggerFactory.getLogger(EventStream.class);

  private final AsyncContext exchange;
  private final ServletOutputStream out;
  private final BooleanSupplier clientHasLeft;
  private final EventFeed feed;
  private final Executor senders;

  /** Calls of {@link #wake} not yet served. Whoever raises it from 0 starts the one sender. */
  private final AtomicInteger wakes = new AtomicInteger();

  private final AtomicBoolean ended = new AtomicBoolean();

  /** Held while the response is in use, so that the container cannot recycle it meanwhile. */
  private final Object responseLock = new Object();

  private volatile boolean started;
  private volatile boolean commentDue = true;
  private long cursor;
  private boolean unflushed;
  private boolean lastEventWritten;

  EventStream(
      AsyncContext exchange,
      BooleanSupplier clientHasLeft,
      EventFeed feed,
      long cursor,
      Executor senders)
      throws IOException {
    this.exchange = exchange;
    this.out = exchange.getResponse().getOutputStream();
    this.clientHasLeft = clientHasLeft;
    this.feed = feed;
    this.cursor = cursor;
    this.senders = senders;
  }

  /**
   * The first write waits for {@link #onWritePossible}, when the filters have set their headers.
   */
  void start() {
    exchange.setTimeout(0);

    out.setWriteListener(this);
  }

  /** Sends what the feed has. Never blocks. */
  void wake() {
    if (started && wakes.getAndIncrement() == 0) {
      senders.execute(this::serveWakes);
    }
  }

  /** Sends a comment, which keeps proxies from closing a quiet stream and finds a client gone. */
  void keepAlive() {
    commentDue = true;
    wake();
  }

  /** Writes a comment if the client seems to have left, since only a failed write ends a stream. */
  void probeIfLeft() {
    if (clientHasLeft.getAsBoolean()) {
      keepAlive();
    }
  }

  void close() {
    if (!ended.getAndSet(true)) {
      try {
        exchange.complete();
      } catch (IllegalStateException alreadyOver) {
        LOG.debug("The container had ended the stream", alreadyOver);
      }
    }
  }

  private void serveWakes() {
    for (int served = wakes.get(); served > 0; served = wakes.addAndGet(-served)) {
      try {
        sendWhileReady();
      } catch (IOException | JobNotFoundException clientOrJobIsGone) {
        close();
      } catch (StoreUnavailableException outage) {
        LOG.debug("The stream reads again at its next keep-alive", outage);
      } catch (RuntimeException fault) {
        LOG.warn("An event stream failed", fault);
        close();
      }
    }
  }

  private void sendWhileReady() throws IOException {
    while (isReady()) {
      if (unflushed) {
        flush();
      } else if (lastEventWritten) {
        close();
      } else if (commentDue) {
        commentDue = false;
        write(":\n\n");
      } else {
        List<JobEvent> events = feed.after(cursor);
        if (events.isEmpty()) {
          return;
        }
        write(text(events));
        JobEvent last = events.get(events.size() - 1);
        cursor = last.id();
        lastEventWritten = last.type().equals(JobEvent.DONE);
      }
    }
  }

  private static String text(List<JobEvent> events) {
    StringBuilder text = new StringBuilder();
    for (JobEvent event : events) {
      text.append("id: ").append(event.id()).append("\nevent: ").append(event.type());
      event.data().lines().forEach(line -> text.append("\ndata: ").append(line));
      text.append("\n\n");
    }
    return text.toString();
  }

  private boolean isReady() {
    synchronized (responseLock) {
      return !ended.get() && out.isReady();
    }
  }

  private void write(String text) throws IOException {
    unflushed = true;
    synchronized (responseLock) {
      if (!ended.get()) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private void flush() throws IOException {
    unflushed = false;
    synchronized (responseLock) {
      if (!ended.get()) {
        out.flush();
      }
    }
  }

  @Override
  public void onWritePossible() {
    started = true;
    wake();
  }

  @Override
  public void onError(Throwable clientIsGone) {
    close();
  }

  /** Ends the stream with its request, and waits until the response is no longer in use. */
  void release() {
    synchronized (responseLock) {
      close();
    }
  }
}
