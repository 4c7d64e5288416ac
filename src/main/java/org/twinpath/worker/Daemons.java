package org.twinpath.worker;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Named threads that never keep a JVM alive. */
public final class Daemons {
  private Daemons() {}

  /**
   * Runs {@code work} with this pause between runs, until the result is shut down. Unlike a plain
   * schedule it outlasts a run that throws, as any may when a large upload exhausts the heap.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // No run fails.
  public static ScheduledExecutorService repeat(String name, long pauseMillis, Runnable work) {
    ScheduledExecutorService thread =
        Executors.newSingleThreadScheduledExecutor(run -> create(name, run));
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (RuntimeException | OutOfMemoryError fault) {
            System.getLogger(Daemons.class.getName())
                .log(System.Logger.Level.WARNING, name + " failed and will run again", fault);
          }
        };
    thread.scheduleWithFixedDelay(guarded, pauseMillis, pauseMillis, TimeUnit.MILLISECONDS);
    return thread;
  }

  static Thread start(String name, Runnable work) {
    Thread thread = create(name, work);
    thread.start();
    return thread;
  }

  private static Thread create(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
