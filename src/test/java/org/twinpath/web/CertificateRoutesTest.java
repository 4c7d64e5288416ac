package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.format.InstanceWriter;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.testing.Sketch;
import tools.jackson.databind.JsonNode;

class CertificateRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;
  @RegisterExtension static final TestService.Shared IDLE = TestService.Shared.GUARDED;

  private static final Instance SMALL = RandomInstances.uniform(40, 8, 1);
  private static final String CERTIFYING = Client.JOBS + "?certificate=true";

  private final Client client = SERVICE.client();

  @Test
  void aJobKeepsItsCertificateUntilItIsDeleted() throws Exception {
    String job = client.post(CERTIFYING, InstanceWriter.JSON.write(SMALL)).accepted();
    JsonNode result = client.ended(job).get("result");

    assertThat(result.at("/certificate/claim").asString()).isEqualTo("optimal");
    assertThat(download(job, SMALL).cost()).isEqualTo(result.get("cost").asDouble());
    assertThat(client.get(job + "/certificate").is(200).header("Content-Disposition"))
        .contains("-certificate.txt.gz");
    client.delete(job);
    client.get(job + "/certificate").is(404);
  }

  /** Large enough to be stored in several parts. */
  @Test
  void aCancelledJobHasACertificateOfItsBound() throws Exception {
    Instance large = RandomInstances.uniform(1600, 320, 1);
    String job = client.post(CERTIFYING, InstanceWriter.JSON.write(large)).accepted();
    await()
        .atMost(Client.PATIENCE)
        .until(() -> client.get(job).ok().at("/result/lowerBound").asDouble(0) > 0);
    client.get(job + "/certificate").refuses(409, "when the job ends");

    client.post(job + "/cancel", "");

    JsonNode result = client.ended(job).get("result");
    assertThat(result.at("/certificate/claim").asString()).isEqualTo("bound");
    assertThat(download(job, large).lowerBound().doubleValue())
        .isEqualTo(result.get("lowerBound").asDouble());
    assertThat(Long.parseLong(client.get(job + "/certificate").header("Content-Length")))
        .isGreaterThan(2 << 20);
  }

  @Test
  void saysWhyThereIsNone() {
    String plain = client.post(Client.JOBS, InstanceWriter.JSON.write(SMALL)).accepted();
    assertThat(client.ended(plain).get("result").has("certificate")).isFalse();
    client.get(plain + "/certificate").refuses(409, "did not ask", "certificate=true");

    Client ada = IDLE.client().withKey("key-of-ada");
    String queued =
        ada.post(CERTIFYING, InstanceWriter.JSON.write(Sketch.instance("a-b b-c c-a"))).accepted();
    ada.post(queued + "/cancel", "");
    ada.get(queued + "/certificate").refuses(409, "before it began");
    IDLE.client().withKey("key-of-bo").get(queued + "/certificate").is(404);
    ada.delete(queued);
  }

  @Test
  void aRequestThatCanHaveNoneIsNotQueued() {
    String body = InstanceWriter.JSON.write(SMALL);

    client
        .post(CERTIFYING + "&formulation=flow", body)
        .refuses(422, "No certificate", "formulation");
    client
        .post(CERTIFYING + "&protection=best-effort", body)
        .refuses(422, "No certificate", "best-effort");
    client
        .post(Client.JOBS + "?certificate=please", body)
        .refuses(422, "certificate", "true or false");
  }

  private CertificateCheck download(String job, Instance instance) throws IOException {
    try (InputStream in =
        URI.create("http://127.0.0.1:" + client.port() + job + "/certificate")
            .toURL()
            .openStream()) {
      CertificateCheck check = CertificateCheck.of(new Problem(instance), in);
      assertThat(check.holds()).as(check.message()).isTrue();
      return check;
    }
  }
}
