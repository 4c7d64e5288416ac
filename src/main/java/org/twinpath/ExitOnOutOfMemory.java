package org.twinpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.twinpath.worker.Daemons;

/**
 * Ends the service when memory runs out. Any thread can be the one to fail, and the service would
 * live on without it, perhaps deaf. Jobs are safe in the store, so a restart is the better cure.
 *
 * <p>{@code -XX:+ExitOnOutOfMemoryError} does the same, but a jar cannot set it. So this sees the
 * errors that end a thread, and as a filter of the log those that a library has caught.
 */
final class ExitOnOutOfMemory extends TurboFilter {
  /** As with that flag. */
  private static final int EXIT_CODE = 3;

  /** Deeper than any real chain of causes, which may be a cycle. */
  private static final int MOST_CAUSES = 20;

  /** Ready beforehand, since there may be no memory for it then. */
  private static final byte[] MESSAGE =
      "Twinpath has run out of memory and exits. No job is lost. Start it with a larger heap, as in java -Xmx4g.\n"
          .getBytes(UTF_8);

  /** How long the exit waits for the stack trace, which on a full heap can take minutes. */
  private static final long TRACE_MILLIS = 1000;

  private static final Semaphore RAN_OUT = new Semaphore(0);

  /**
   * Given up when memory runs out. Otherwise each thread that wants memory asks for collections of
   * its own, and Java does not halt until it has had its turn among them.
   */
  @SuppressWarnings("unused")
  private static volatile byte @Nullable [] reserve = new byte[4 << 20];

  private ExitOnOutOfMemory() {}

  static void watchThreads() {
    // Started now, since there may be no memory for a thread then.
    Daemons.start("out-of-memory-exit", ExitOnOutOfMemory::haltOnceTheTraceIsLate);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          check(fault);
          LoggerFactory.getLogger(Twinpath.class)
              .error("The thread {} failed", thread.getName(), fault);
        });
  }

  /** After the start, which sets the log up anew. */
  static void watchLog() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext log) {
      log.addTurboFilter(new ExitOnOutOfMemory());
    }
  }

  @Override
  public FilterReply decide(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      Object @Nullable [] values,
      @Nullable Throwable fault) {
    check(fault);
    if (values != null
        && values.length > 0
        && values[values.length - 1] instanceof Throwable last) {
      check(last);
    }
    return FilterReply.NEUTRAL;
  }

  private static void check(@Nullable Throwable fault) {
    Throwable cause = fault;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        try {
          reserve = null;
          RAN_OUT.release();
          System.err.write(MESSAGE, 0, MESSAGE.length);
          cause.printStackTrace();
        } finally {
          Runtime.getRuntime().halt(EXIT_CODE);
        }
      }
    }
  }

  private static void haltOnceTheTraceIsLate() {
    Runtime runtime = Runtime.getRuntime();
    RAN_OUT.acquireUninterruptibly();
    try {
      Thread.sleep(TRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      runtime.halt(EXIT_CODE);
    }
  }
}
