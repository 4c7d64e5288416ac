package org.twinpath.worker;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Named threads that never keep a JVM alive. */
public final class Daemons {
  private Daemons() {}

  /**
   * Runs {@code work} with this pause between runs, until the result is shut down. Unlike a plain
   * schedule it outlasts a run that throws, and does not hide an {@link Error}.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // No run fails.
  public static ScheduledExecutorService repeat(String name, long pauseMillis, Runnable work) {
    ScheduledExecutorService thread =
        Executors.newSingleThreadScheduledExecutor(run -> create(name, run));
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (Error fatal) {
            Thread.currentThread()
                .getUncaughtExceptionHandler()
                .uncaughtException(Thread.currentThread(), fatal);
          } catch (RuntimeException fault) {
            System.getLogger(Daemons.class.getName())
                .log(System.Logger.Level.WARNING, name + " failed and will run again", fault);
          }
        };
    thread.scheduleWithFixedDelay(guarded, pauseMillis, pauseMillis, TimeUnit.MILLISECONDS);
    return thread;
  }

  /** So many threads, started as they are needed. After a shutdown, tasks are dropped. */
  public static ExecutorService pool(String name, int size) {
    AtomicInteger count = new AtomicInteger();
    return new ThreadPoolExecutor(
        size,
        size,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        run -> create(name + "-" + count.incrementAndGet(), run),
        new ThreadPoolExecutor.DiscardPolicy());
  }

  public static Thread start(String name, Runnable work) {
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
