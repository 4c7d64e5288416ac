package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.NetworkFormat;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.WeakPoints;
import org.twinpath.worker.InstanceCodec;
import org.twinpath.worker.InstanceHeap;

/** What is accepted can be downloaded. {@link SmallHeapIT} shows it on a small heap. */
class LargeDownloadsTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private static final int NOTE = 30_000;

  private static Instance withOneNote(int sites) throws IOException {
    return InstanceReader.read(
            Samples.withOneNote(sites, NOTE), "noted", ReadOptions.DEFAULTS, InputLimits.DEFAULTS)
        .instance();
  }

  @Test
  void aNoteThatManySitesShareIsStoredAndCountedOnce() throws IOException {
    Instance instance = withOneNote(100);
    byte[] stored = InstanceCodec.encode(instance);
    long[] asked = {0};
    Instance copy = InstanceCodec.decode(stored, bytes -> asked[0] += bytes);

    assertThat(copy.details()).isEqualTo(instance.details());
    assertThat(copy.details().ofSite(99).get("note"))
        .hasSize(NOTE)
        .isSameAs(copy.details().ofSite(0).get("note"));
    assertThat(stored.length).isLessThan(2 * NOTE);
    assertThat(asked[0]).isEqualTo(InstanceHeap.of(instance)).isLessThan(10L * NOTE);
  }

  @Test
  void everyFormatIsWrittenInPieces() throws IOException {
    int sites = 40;
    Instance instance = withOneNote(sites);
    List<Integer> all = IntStream.range(0, sites).boxed().toList();
    Network ring =
        Network.of(
            instance, all, all.stream().map(site -> new Link(site, (site + 1) % sites)).toList());

    for (NetworkFormat format : NetworkFormat.values()) {
      IntSummaryStatistics pieces = new IntSummaryStatistics();
      format.write(
          instance,
          ring,
          WeakPoints.NONE,
          new OutputStream() {
            @Override
            public void write(int value) {
              pieces.accept(1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
              pieces.accept(length);
            }
          });
      assertThat(pieces.getMax()).as(format.id()).isBetween(1, 3 * NOTE);
    }
  }

  @Test
  void aJobWhoseDownloadWouldHaveNoRoomIsRefused() throws IOException {
    byte[] workbook = Samples.withOneNote(8000, NOTE);

    for (String route : List.of(Client.JOBS, "/api/v1/validate")) {
      SERVICE
          .client()
          .send("POST", route, BodyPublishers.ofByteArray(workbook))
          .refuses(413, "download");
    }
  }
}
