package org.twinpath.web;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.StopSignal;

/**
 * Has requests take turns at work whose cost grows with an instance: reading a file, writing a
 * download, analysing a network. A few small requests run at once. A request that turns out to need
 * more memory gives up its turn, and waits to be the only large one.
 */
@Component
class Turns {
  /** Long enough for a burst of ordinary files to take their turns. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Long enough for several of the largest files. */
  private static final Duration PATIENCE_OF_LARGE = Duration.ofMinutes(2);

  private final Slots small;
  private final Slots aside;
  private final Slots large;

  Turns(RequestLimits limits, Keys keys) {
    int atOnce = limits.maxConcurrentUploads();
    String setting = " (" + RequestLimits.UPLOADS + ")";
    small =
        new Slots(
            atOnce, keys.sharers(), "files being read or written at once" + setting, PATIENCE);
    aside =
        new Slots(
            atOnce, keys.sharers(), "large files waiting for memory" + setting, Duration.ZERO);
    large = new Slots(1, 1, "large file at a time", PATIENCE_OF_LARGE);
  }

  /** Waits for a turn at work that is dropped if its client leaves. */
  Turn take(Call call) {
    return takeIfNeeded(call).begin();
  }

  /** As {@link #take}, for work that counts whether or not its client waits for the answer. */
  Turn takeToFinish(Call call) {
    return new Turn(call, null).begin();
  }

  /** A turn that the request waits for only once its work has asked for more than 2 MB. */
  Turn takeIfNeeded(Call call) {
    return new Turn(call, ClientConnection.current());
  }

  /** One request's turn. Only the request's thread may use it. */
  final class Turn implements MemoryUse, StopSignal, AutoCloseable {
    /** So many bytes need no turn, and no look at the heap. */
    private static final long NEGLIGIBLE = 2 << 20;

    private static final int CHECKPOINTS_PER_LOOK = 256;

    /** Quick work is finished in any case, which serves a client that closes its sending side. */
    private static final long PATIENT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final long NANOS_PER_LOOK_AT_CLIENT = TimeUnit.MILLISECONDS.toNanos(100);

    private final String owner;
    private final boolean ofUpload;
    private final @Nullable ClientConnection client;
    private long nextLookAtClient = System.nanoTime() + PATIENT_NANOS;
    private Slots.@Nullable Slot slot;
    private boolean isLarge;
    private boolean left;
    private long asked;
    private int checkpoints;

    private Turn(Call call, @Nullable ClientConnection client) {
      owner = call.caller().owner();
      ofUpload = HttpMethod.POST.matches(call.request().getMethod());
      this.client = client;
    }

    private Turn begin() {
      slot = small.take(owner);
      return this;
    }

    @Override
    public void add(long bytes) {
      asked += bytes;
      if (asked > HeapShares.FOR_LARGE_WORK) {
        throw tooLarge(
            "more than the "
                + (HeapShares.FOR_LARGE_WORK >> 20)
                + " MB of memory that the service has for one request (memoryBytes)");
      }
      if (asked > HeapShares.FOR_SMALL_WORK && !isLarge) {
        try (Slots.Slot waiting = aside.take(owner)) {
          close();
          slot = large.take(owner);
          isLarge = true;
        }
        requireRoom(bytes);
      } else if (asked > NEGLIGIBLE && slot == null) {
        begin();
      } else if (bytes > NEGLIGIBLE) {
        requireRoom(bytes);
      }
    }

    @Override
    public void checkpoint() {
      if (++checkpoints % CHECKPOINTS_PER_LOOK == 0) {
        requireRoom(0);
      }
    }

    /** Runs a step whose memory is garbage when it returns, and so counts only meanwhile. */
    <T> T briefly(Supplier<T> step) {
      long before = asked;
      try {
        return step.get();
      } finally {
        asked = before;
      }
    }

    /** Whether the client has left. */
    @Override
    public boolean stopped() {
      if (client != null && !left && System.nanoTime() - nextLookAtClient > 0) {
        nextLookAtClient = System.nanoTime() + NANOS_PER_LOOK_AT_CLIENT;
        left = client.hasLeft();
      }
      return left;
    }

    /** Ends the work if nobody waits for it. */
    void requireClient() {
      if (stopped()) {
        throw new Refusal(
            HttpStatus.BAD_REQUEST, "The client closed the connection, so the work was dropped.");
      }
    }

    private void requireRoom(long bytes) {
      requireClient();
      if (!HeapShares.hasRoomFor(bytes)) {
        throw isLarge
            ? tooLarge("more memory than the service has free")
            : new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The service is short of memory. Try again shortly.")
                .retryAfter(PATIENCE);
      }
    }

    private Refusal tooLarge(String need) {
      String detail =
          "This request needs "
              + need
              + ". Ask for less, or have the service started with a larger heap, as in java -Xmx4g.";
      return ofUpload
          ? new Refusal(HttpStatus.CONTENT_TOO_LARGE, detail)
          : new Refusal(HttpStatus.SERVICE_UNAVAILABLE, detail).retryAfter(PATIENCE_OF_LARGE);
    }

    @Override
    public void close() {
      if (slot != null) {
        slot.close();
      }
    }
  }
}
