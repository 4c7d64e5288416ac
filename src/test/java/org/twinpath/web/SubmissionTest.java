package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;
import static org.twinpath.web.Samples.DEAR_RING;
import static org.twinpath.web.Samples.RECTANGLE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SubmissionTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private final Client client = SERVICE.client();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "application/json",
        "application/octet-stream",
        "text/plain; charset=ISO-8859-1",
        "text/plain; charset=unheard-of",
        "multipart/form-data",
        "*/*",
        "not a type"
      })
  void readsTheBodyWhateverItsType(String type) {
    String job =
        client
            .with("Content-Type", type)
            .with("Accept", "text/html")
            .post(JOBS + "?seed=7", RECTANGLE)
            .accepted();

    JsonNode ended = client.ended(job);
    assertThat(ended.at("/result/cost").asDouble()).isEqualTo(14);
    assertThat(ended.at("/options/seed").asInt()).isEqualTo(7);
    assertThat(client.get(job + "/instance").ok().at("/sites/4/id").asString()).isEqualTo("d+ü");
  }

  @Test
  void readsGzipOfUnknownLength() throws IOException {
    byte[] packed = gzip(RECTANGLE);
    var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(packed));

    assertThat(costOf(client.send("POST", JOBS, chunked).accepted())).isEqualTo(14);
  }

  @Test
  void theQueryOverridesTheEnvelope() {
    String envelope =
        "{\"instance\": %s, \"options\": {\"seed\": 1, \"timeLimit\": 77, \"priority\": 2}}";

    JsonNode job = client.post(JOBS + "?seed=5", envelope.formatted(RECTANGLE)).is(202).json();

    assertThat(job.at("/options/seed").asInt()).isEqualTo(5);
    assertThat(job.at("/options/timeLimit").asInt()).isEqualTo(77);
    assertThat(job.at("/options/priority").asInt()).isEqualTo(2);
  }

  @Test
  void takesSitesLinksAndOptionsInParts() {
    String sites = "id,x,y\na,0,0\nb,1,0\nc,0,1\n";
    String links = "from,to,cost\na,b,1.5\nb,c,2\nc,a,4\n";

    JsonNode job =
        client.ended(client.postParts(JOBS, "file", sites, "links", links, "seed", "3").accepted());

    assertThat(job.at("/instance/name").asString()).isEqualTo("my file");
    assertThat(job.at("/options/seed").asInt()).isEqualTo(3);
    assertThat(job.at("/result/cost").asDouble()).isEqualTo(7.5);
  }

  @Test
  void saysWhichClusteringWasUsed() {
    JsonNode usual = client.post(JOBS, Samples.scattered(20)).is(202).json();
    JsonNode asked =
        client.post(JOBS + "?clusters=singletons", Samples.scattered(6)).is(202).json();

    assertThat(usual.at("/options/clusters").asString()).isEqualTo("4");
    assertThat(asked.at("/options/clusters").asString()).isEqualTo("singletons");
    assertThat(asked.at("/instance/clusters").asInt()).isEqualTo(6);
  }

  @Test
  void startsFromANetworkGivenInAnyWay() {
    String plain = JOBS + "?heuristics=none";
    String dear = client.post(JOBS + "?forbiddenSites=d", RECTANGLE).accepted();
    assertThat(costOf(dear)).isEqualTo(20);

    for (Client.Answer answer :
        new Client.Answer[] {
          client.post(plain, "{\"instance\": %s, \"start\": %s}".formatted(RECTANGLE, DEAR_RING)),
          client.postParts(plain, "file", RECTANGLE, "start", DEAR_RING),
          client.post(plain + "&startFrom=" + idOf(dear), RECTANGLE),
          client.post(
              plain, "{\"instance\": %s, \"start\": \"%s\"}".formatted(RECTANGLE, idOf(dear)))
        }) {
      try (Events events = client.follow(answer.accepted())) {
        JsonNode first = events.until(event -> event.type().equals("incumbent")).data();
        assertThat(first.get("cost").asDouble()).isEqualTo(20);
      }
      assertThat(costOf(answer.accepted())).isEqualTo(14);
    }
  }

  @Test
  void solvesAnEarlierInstanceWithOtherOptions() {
    String again = JOBS + "?instanceFrom=";
    String bowTie = idOf(client.post(JOBS, Samples.BOW_TIE).accepted());
    String rectangle = idOf(client.post(JOBS, RECTANGLE).accepted());

    assertThat(costOf(client.post(again + bowTie + "&survivability=link", "").accepted()))
        .isEqualTo(6);
    assertThat(costOf(client.post(again + rectangle + "&forbiddenSites=d", "").accepted()))
        .isEqualTo(20);
    client.post(again + rectangle + "&clusters=3", "").refuses(422, "clusters");
    client.post(again + "none-such", "").refuses(404, "none-such");
    client.post(again + rectangle, RECTANGLE).refuses(422, "instanceFrom");
  }

  @Test
  void aRetryWithItsKeyGivesTheSameJob() {
    Client retrying = client.with("Idempotency-Key", "order-17");

    String first = retrying.post(JOBS, RECTANGLE).accepted();

    assertThat(retrying.post(JOBS, RECTANGLE).accepted()).isEqualTo(first);
    retrying.post(JOBS + "?seed=1", RECTANGLE).refuses(422, "Idempotency-Key");
  }

  @ParameterizedTest
  @CsvSource({
    "timelimit=5, timeLimit",
    "timeLimit=soon, soon",
    "timeLimit=1e12, limit",
    "threads=1000, limit",
    "priority=high, high",
    "seed=1&seed=2, twice",
    "separators=none-such, none-such",
    "requiredSites=z, z"
  })
  void refusesABadOptionAndQueuesNothing(String query, String word) {
    long before = client.get(JOBS).ok().get("total").asLong();

    client.post(JOBS + "?" + query, RECTANGLE).refuses(422, word);
    client.post("/api/v1/validate?" + query, RECTANGLE).refuses(422, word);

    assertThat(client.get(JOBS).ok().get("total").asLong()).isEqualTo(before);
  }

  @Test
  void refusesABadBodyByItsCause() {
    client.post(JOBS, "").refuses(422, "no instance");
    client.post(JOBS, Samples.scattered(9) + " oops").refuses(422, "14");
    client.postParts(JOBS, "upload", RECTANGLE).refuses(422, "upload", "file");
    client.postParts(JOBS, "file", RECTANGLE, "file", RECTANGLE).refuses(422, "two parts");
    client
        .with("Content-Type", "multipart/form-data; boundary=cut")
        .post(JOBS, "--cut\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\nunfinished")
        .refuses(400, "multipart");
  }

  @Test
  void validatesWithoutQueueing() {
    long before = client.get(JOBS).ok().get("total").asLong();

    JsonNode plain =
        client.post("/api/v1/validate", "id,x,y,owner\na,0,0,Ada\nb,40,0,Bo\nc,0,30,Cy\n").ok();
    JsonNode drawn = client.post("/api/v1/validate?drawing=true", RECTANGLE).ok();

    assertThat(plain.get("warnings"))
        .isNotEmpty()
        .containsExactlyElementsOf(plain.get("notes").findValues("message"));
    assertThat(plain.has("drawing")).isFalse();
    assertThat(drawn.at("/instance/links").asInt()).isEqualTo(9);
    assertThat(drawn.at("/drawing/sites")).hasSize(5);
    assertThat(client.get(JOBS).ok().get("total").asLong()).isEqualTo(before);
  }

  @Test
  void verifiesANetworkGivenInAnyWay() {
    String verify = "/api/v1/verify";
    String links = Contract.JSON.readTree(Samples.BOW_TIE).get("links").toString();
    String both =
        "{\"instance\": %s, \"network\": {\"links\": %s}}".formatted(Samples.BOW_TIE, links);
    String earlier = idOf(client.post(JOBS, RECTANGLE).accepted());

    JsonNode weak = client.post(verify, both).ok();
    assertThat(weak.get("valid").asBoolean()).isFalse();
    assertThat(weak.get("criticalSites").toString()).isEqualTo("[\"hub\"]");
    assertThat(client.post(verify + "?survivability=link", both).ok().get("faults")).isEmpty();

    JsonNode parts = client.postParts(verify, "file", RECTANGLE, "network", DEAR_RING).ok();
    assertThat(parts.get("valid").asBoolean()).isTrue();
    assertThat(parts.get("cost").asDouble()).isEqualTo(20);
    assertThat(client.post(verify + "?instanceFrom=" + earlier, DEAR_RING).ok()).isEqualTo(parts);
    client.post(verify, RECTANGLE).refuses(422, "no network");
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  private double costOf(String job) {
    JsonNode result = client.ended(job).get("result");
    assertThat(result.get("status").asString()).isEqualTo("optimal");
    return result.get("cost").asDouble();
  }

  private static String idOf(String job) {
    return job.substring(JOBS.length() + 1);
  }
}
