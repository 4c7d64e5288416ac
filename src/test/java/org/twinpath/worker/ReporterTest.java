package org.twinpath.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Link;
import org.twinpath.model.Network;

class ReporterTest {
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Reporter reporter = new Reporter(line, () -> fail("The line is not broken"));

  @Test
  void sendsTheFirstAndTheLastOfABurstOfNetworks() throws IOException {
    for (int cost = 5000; cost >= 1; cost--) {
      reporter.incumbent(0, network(cost), "burst");
    }
    assertThat(replies()).containsExactly(found(5000));
    reporter.tick();
    reporter.tick();
    assertThat(replies()).containsExactly(found(5000), found(1));
  }

  @Test
  void sendsAHeldNetworkBeforeAPlugInCanCrashTheProcess() throws IOException {
    reporter.incumbent(0, network(2), "burst");
    reporter.incumbent(0, network(1), "burst");
    reporter.plugIn("risky", true);
    assertThat(replies()).containsExactly(found(2), found(1), new Reply.InPlugIn("risky", true));
  }

  private static Network network(double cost) {
    return new Network(List.of(0, 1), List.of(new Link(0, 1)), cost);
  }

  private static Reply found(double cost) {
    return new Reply.Found(0, network(cost), "burst");
  }

  private List<Reply> replies() throws IOException {
    List<Reply> replies = new ArrayList<>();
    JsonLines.receive(new ByteArrayInputStream(line.toByteArray()), Reply.class, replies::add);
    return replies;
  }
}
