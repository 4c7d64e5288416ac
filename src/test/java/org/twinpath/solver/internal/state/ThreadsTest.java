package org.twinpath.solver.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinpath.model.StopSignal;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  @Test
  void aSearchThatIgnoresTheStopIsLeftBehind() {
    CompletableFuture<Void> release = new CompletableFuture<>();
    Threads.runDetachable(release::join, () -> true);
    assertThat(release.complete(null)).isTrue();
  }

  @Test
  void withoutAStopItWaitsAsLongAsItTakes() {
    Semaphore polls = new Semaphore(0);
    AtomicInteger ended = new AtomicInteger();
    Threads.runDetachable(
        () -> {
          polls.acquireUninterruptibly(12);
          ended.incrementAndGet();
        },
        () -> {
          polls.release();
          return false;
        });
    assertThat(ended).hasValue(1);
  }

  @Test
  void aFailureComesThroughAsItIs() {
    Error exhausted = new OutOfMemoryError("in the search");
    Runnable failing =
        () -> {
          throw exhausted;
        };
    assertThatThrownBy(() -> Threads.runDetachable(failing, StopSignal.NEVER)).isSameAs(exhausted);
  }
}
