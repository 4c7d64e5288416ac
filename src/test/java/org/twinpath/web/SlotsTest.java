package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SlotsTest {
  @Test
  void oneKeyAloneHasAllSlotsAndNoMore() {
    Slots slots = new Slots(2, 1, "things", Duration.ZERO);
    Slots.Slot first = slots.take("a");
    slots.take("a");
    assertRefused(slots, "a");

    first.close();
    first.close();

    slots.take("a");
    assertRefused(slots, "a");
  }

  @Test
  void otherKeysGetTheirShareUpToTheCeiling() {
    Slots slots = new Slots(6, 3, "things", Duration.ZERO);
    Stream.of("a", "a", "a", "a", "a", "a", "b", "b").forEach(slots::take);
    assertRefused(slots, "a");
    assertRefused(slots, "b");

    slots.take("c");

    assertRefused(slots, "c");
    assertThat(slots.taken()).isEqualTo(Slots.ceiling(6));
  }

  @Test
  void aFreedSlotGoesToTheWaitingKeyThatHoldsFewest() throws InterruptedException {
    Slots slots = new Slots(2, 1, "things", Duration.ofMinutes(1));
    Slots.Slot first = slots.take("a");
    Slots.Slot second = slots.take("a");
    BlockingQueue<String> served = new LinkedBlockingQueue<>();
    for (String key : List.of("a", "b")) {
      Thread waiter =
          new Thread(
              () -> {
                slots.take(key);
                served.add(key);
              });
      waiter.start();
      await().until(() -> waiter.getState() == Thread.State.TIMED_WAITING);
    }

    first.close();
    assertThat(served.take()).isEqualTo("b");
    second.close();
    assertThat(served.take()).isEqualTo("a");
  }

  private static void assertRefused(Slots slots, String key) {
    assertThatThrownBy(() -> slots.take(key))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("things");
  }
}
