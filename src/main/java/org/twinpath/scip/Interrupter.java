package org.twinpath.scip;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** While open, interrupts native work from another thread once a stop is asked for. */
final class Interrupter implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "scip-interrupter");
            thread.setDaemon(true);
            return thread;
          });

  private final Future<?> polling;
  private boolean closed;

  Interrupter(BooleanSupplier stop, Runnable interrupt) {
    polling =
        TIMER.scheduleWithFixedDelay(
            () -> poll(stop, interrupt), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  private synchronized void poll(BooleanSupplier stop, Runnable interrupt) {
    if (!closed && stop.getAsBoolean()) {
      interrupt.run();
    }
  }

  /** After this returns the native object is not touched again, and may be freed. */
  @Override
  public synchronized void close() {
    closed = true;
    polling.cancel(false);
  }
}
