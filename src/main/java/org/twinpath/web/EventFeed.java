package org.twinpath.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import org.twinpath.job.JobEvent;

/**
 * One job's stored events, with the newest kept in memory. However many streams follow a job live,
 * the store is read once for each change; only a stream that has fallen behind reads for itself.
 */
final class EventFeed {
  /** The events read at a time, and kept: most of a minute of a running job. */
  static final int BATCH = 256;

  private final LongFunction<List<JobEvent>> store;
  private final AtomicBoolean stale = new AtomicBoolean(true);
  private final Deque<JobEvent> recent = new ArrayDeque<>();

  /** {@link #recent} holds every event with an id above {@code start} and up to {@code end}. */
  private long start;

  private long end;

  /** The store gives up to {@link #BATCH} events that follow an id. */
  EventFeed(LongFunction<List<JobEvent>> store) {
    this.store = store;
  }

  /** Notes that the store may have more. Never blocks. */
  void changed() {
    stale.set(true);
  }

  /** Some of the events that follow {@code cursor}, in order. Empty only if there is none. */
  synchronized List<JobEvent> after(long cursor) {
    if (cursor < start) {
      return store.apply(cursor);
    }
    if (cursor > end) {
      recent.clear();
      start = cursor;
      end = cursor;
      changed();
    }
    if (cursor == end && stale.getAndSet(false)) {
      readOn();
    }
    // Ids have no gaps, and most streams want only the last event or two.
    List<JobEvent> wanted = new ArrayList<>();
    for (Iterator<JobEvent> back = recent.descendingIterator(); wanted.size() < end - cursor; ) {
      wanted.add(back.next());
    }
    Collections.reverse(wanted);
    return wanted;
  }

  private void readOn() {
    List<JobEvent> fresh = store.apply(end);
    if (fresh.size() == BATCH) {
      changed();
    }
    for (JobEvent event : fresh) {
      recent.addLast(event);
      end = event.id();
    }
    while (recent.size() > BATCH) {
      start = recent.removeFirst().id();
    }
  }
}
