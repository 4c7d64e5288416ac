package org.twinpath.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.twinpath.model.StopSignal;

/**
 * Turns Ctrl-C and SIGTERM into a stop signal, and keeps the JVM alive until closed, so that a
 * command can still print what it has.
 */
final class Interruption implements StopSignal, AutoCloseable {
  /** After this the process ends even if the command has not, say for a blocked pipe. */
  private static final long PATIENCE_SECONDS = 15;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::stopAndWait, "interruption");
  private volatile boolean stopped;

  private Interruption() {}

  static Interruption watch() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption.hook);
    return interruption;
  }

  @Override
  public boolean stopped() {
    return stopped;
  }

  private void stopAndWait() {
    stopped = true;
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException giveUp) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been released.
    }
  }
}
