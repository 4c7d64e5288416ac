package org.twinpath.web;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;

/**
 * A limit on how many of something may go on at once, shared fairly between keys. One key may take
 * all slots. Another that holds less than an equal share then still gets in, up to half as many
 * again, and a slot that comes free goes to the waiting key that holds fewest. Whoever gets none is
 * refused with 429.
 */
final class Slots {
  /** Slots come free all the time, so the client need not stay away for long. */
  static final Duration PAUSE = Duration.ofSeconds(5);

  private final int limit;
  private final int share;
  private final Duration patience;
  private final String refusal;
  private final Map<String, Integer> held = new HashMap<>();
  private final Set<Slot> waiting = new LinkedHashSet<>();
  private int taken;

  /**
   * Creates free slots.
   *
   * @param sharers the number of keys; with 1 the limit is never passed
   * @param what what takes a slot, in the plural, and the setting that raises the limit
   * @param patience how long a request may wait for a slot
   */
  Slots(int limit, int sharers, String what, Duration patience) {
    this.limit = limit;
    this.share = sharers == 1 ? 0 : Math.max(1, limit / sharers);
    this.patience = patience;
    this.refusal = "The limit of " + limit + " " + what + " is reached. Try again shortly.";
  }

  /** The most slots that all keys together can hold under this limit. */
  static int ceiling(int limit) {
    return (int) Math.min(Integer.MAX_VALUE, limit + (limit + 1L) / 2);
  }

  /** A slot that is held until it is closed. Closing it again does nothing. */
  final class Slot implements AutoCloseable {
    private final String owner;
    private final CountDownLatch granted = new CountDownLatch(1);
    private boolean closed;

    private Slot(String owner) {
      this.owner = owner;
    }

    @Override
    public void close() {
      release(this);
    }
  }

  Slot take(String owner) {
    Slot slot = request(owner);
    try {
      if (slot.granted.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        return slot;
      }
    } catch (InterruptedException shuttingDown) {
      Thread.currentThread().interrupt();
    }
    slot.close();
    throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, refusal).retryAfter(PAUSE);
  }

  synchronized int taken() {
    return taken;
  }

  private synchronized Slot request(String owner) {
    Slot slot = new Slot(owner);
    if (admits(slot)) {
      grant(slot);
    } else {
      waiting.add(slot);
    }
    return slot;
  }

  private synchronized void release(Slot slot) {
    if (!slot.closed && !waiting.remove(slot)) {
      taken--;
      held.computeIfPresent(slot.owner, (owner, count) -> count == 1 ? null : count - 1);
      for (Optional<Slot> next = next(); next.isPresent(); next = next()) {
        grant(next.get());
      }
    }
    slot.closed = true;
  }

  private Optional<Slot> next() {
    return waiting.stream().min(Comparator.comparingInt(this::heldBeside)).filter(this::admits);
  }

  private boolean admits(Slot slot) {
    return taken < limit || (heldBeside(slot) < share && taken < ceiling(limit));
  }

  private int heldBeside(Slot slot) {
    return held.getOrDefault(slot.owner, 0);
  }

  private void grant(Slot slot) {
    waiting.remove(slot);
    taken++;
    held.merge(slot.owner, 1, Integer::sum);
    slot.granted.countDown();
  }
}
