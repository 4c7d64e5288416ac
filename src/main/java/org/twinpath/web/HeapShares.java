package org.twinpath.web;

/** How the service's heap is shared out, and whether it has room at this moment. */
final class HeapShares {
  private static final long ALL = Runtime.getRuntime().maxMemory();

  /** For the one large piece of work that may go on at a time. */
  static final long FOR_LARGE_WORK = ALL / 2;

  /** Requests that need no more than this run side by side. */
  static final long FOR_SMALL_WORK = ALL / 64;

  /** For all bodies that are on their way in or out. The rest of them wait on disk. */
  static final long FOR_BODIES = ALL / 32;

  /** Tomcat's buffers for a request that is under way. */
  private static final long PER_REQUEST = 120 << 10;

  /** Above this share of the heap in use, a collection finds out how much of it is garbage. */
  private static final double CROWDED = 0.88;

  /** Live data may fill this share of the heap. The collector and other requests need the rest. */
  private static final double FULL = 0.78;

  private HeapShares() {}

  static long requestsThatFit() {
    return ALL * 2 / 5 / PER_REQUEST;
  }

  /** Whether so many more bytes fit. Estimates can be wrong, so this looks at the heap itself. */
  static boolean hasRoomFor(long bytes) {
    return used() + bytes < CROWDED * ALL || hasRoomAfterCollecting(bytes);
  }

  private static synchronized boolean hasRoomAfterCollecting(long bytes) {
    if (used() + bytes >= FULL * ALL) {
      System.gc();
    }
    return used() + bytes < FULL * ALL;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
