package org.twinpath.worker;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** Named threads that never keep a JVM alive. */
public final class Daemons {
  private Daemons() {}

  public static ScheduledExecutorService timer(String name) {
    return Executors.newSingleThreadScheduledExecutor(work -> create(name, work));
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
