package org.twinpath.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;
import org.twinpath.solver.SolveListener;

class RunningSolveTest {
  @Test
  void theTimeLimitRunsFromTheSolversFirstReply() {
    RunningSolve solve = new RunningSolve(new SolveListener() {}, 0, () -> {});

    assertThat(solve.overrun()).isEmpty();
    solve.receive(new Reply.Logged("The instance has arrived"));

    await().untilAsserted(() -> assertThat(solve.overrun()).contains("its time limit"));
  }
}
