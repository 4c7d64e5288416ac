package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.web.Client.JOBS;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.InstanceWriter;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.report.ReportStyle;
import org.twinpath.testing.Sketch;
import tools.jackson.databind.JsonNode;

/** From a file's first rows, through scenarios, to a report. */
class ScenarioRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private final Client client = SERVICE.client();

  private JsonNode solved(String query, String body) {
    return client.ended(client.post(JOBS + query, body).accepted());
  }

  private JsonNode again(JsonNode job, String options) {
    return solved("?instanceFrom=" + job.get("id").asString() + "&" + options, "");
  }

  private static String address(JsonNode job) {
    return JOBS + "/" + job.get("id").asString();
  }

  @Test
  void aScenarioAddsLiftsAndRepricesAndItsReportSaysSo() {
    JsonNode forced = solved("?forbiddenSites=d&requiredLinks=a:b", Samples.RECTANGLE);
    JsonNode lifted = again(forced, "liftedSites=d&siteCosts=a:100&name=Lifted");
    JsonNode repriced = again(lifted, "linkCosts=a:b:1.5&certificate=true");

    assertThat(Stream.of(forced, lifted, repriced).map(job -> job.at("/result/cost").asDouble()))
        .containsExactly(20.0, 114.0, 111.5);
    assertThat(lifted.at("/options/instanceFrom")).isEqualTo(forced.get("id"));
    assertThat(lifted.get("options").has("forbiddenSites")).isFalse();
    assertThat(client.get(address(repriced) + "/instance").ok().get("requiredLinks"))
        .hasToString("[[0,1]]");

    Client.Answer report = client.get(address(repriced) + "/report");
    assertThat(report.text())
        .contains(
            "<h1>Lifted</h1>", "Proved cheapest", "a at 100", "a – b at 1.5", "Required links");
    assertThat(report.header("Content-Security-Policy")).contains(ReportStyle.SOURCE);
    byte[] certificate =
        Base64.getDecoder().decode(report.text().replaceFirst("(?s).*base64,([^\"]*).*", "$1"));
    ReadOptions all =
        ReadOptions.parse(
            Map.of("requiredLinks", "a:b", "siteCosts", "a:100", "linkCosts", "a:b:1.5"));
    Instance instance =
        InstanceReader.read(Samples.RECTANGLE.getBytes(UTF_8), "", all, InputLimits.DEFAULTS)
            .instance();
    assertThat(
            CertificateCheck.of(new Problem(instance), new ByteArrayInputStream(certificate))
                .holds())
        .isTrue();
  }

  @Test
  void aJobsDrawingIsRefusedAsAnInstance() {
    String inDegrees = "id,lon,lat\na,9,54\nb,10,54\nc,9,55\n";
    for (JsonNode job : List.of(solved("?costPerKm=9", inDegrees), solved("", Samples.BOW_TIE))) {
      String drawing = client.get(address(job) + "/instance?degrees=true").text();

      client.post(JOBS, drawing).refuses(422, "is a drawing", "instanceFrom");
      client
          .post("/api/v1/validate", "{\"instance\": " + drawing + "}")
          .refuses(422, "is a drawing");
    }
  }

  @Test
  void aJobWithoutANetworkHasNoReport() {
    client.get(address(solved("", Samples.BOW_TIE)) + "/report").refuses(409, "no network");
  }

  @Test
  void aStartThatIsSetAsideIsNamedByItsLabels() {
    JsonNode first =
        solved("", "id,name,x,y\n0,Lisbon,0,0\n1,Porto,4,0\n2,Faro,4,3\n3,Braga,0,3\n");

    assertThat(
            again(first, "forbiddenLinks=0:1&startFrom=" + first.get("id").asString())
                .get("warnings")
                .toString())
        .contains("(Lisbon) – ", "(Porto)");
  }

  @Test
  void anObstacleNamesOnlyTheSitesThatHaveAPartInIt() {
    Instance instance = Sketch.instance("a-b b-c1 c1-a c2-a c3-b c1-d1 c2-d2 d1-e d3-e e-f f-d1");
    JsonNode obstacle =
        client.post("/api/v1/validate", InstanceWriter.JSON.write(instance)).ok().get("obstacle");

    assertThat(obstacle.get("sites").valueStream().map(JsonNode::asString))
        .containsExactly("c1", "c2", "d1", "d2");
  }

  @Test
  void bestEffortTakesTheLeastExposedOfAlternativesInDeadEnds() {
    String instance = InstanceWriter.JSON.write(Sketch.instance("a-b b-c c-a a-m1:2 b-m2"));
    JsonNode job = solved("?protection=best-effort", instance);

    assertThat(job.at("/result/status").asString()).isEqualTo("optimal");
    assertThat(job.at("/result/cost").asDouble()).isEqualTo(4);
    assertThat(again(job, "protection=best-effort&forbiddenSites=m2").at("/result/cost").asDouble())
        .isEqualTo(5);
  }

  @Test
  void searchesNamesWhateverTheirCaseAndAccents() {
    List<JsonNode> jobs =
        Stream.of("Qüx+Nord+%2250%25%22", "Q%C3%9CX+S%C3%BCd", "Other+nord")
            .map(name -> name.replace("ü", "%C3%BC"))
            .map(name -> solved("?name=" + name, "id,x,y\na,0,0\nb,1,0\nc,0,1\n"))
            .toList();
    Function<String, List<JsonNode>> found =
        query -> client.get(JOBS + "?search=" + query).ok().get("jobs").valueStream().toList();

    assertThat(found.apply("qux")).containsExactly(jobs.get(1), jobs.get(0));
    assertThat(found.apply("qux&size=1&page=1")).containsExactly(jobs.get(0));
    assertThat(found.apply("NORD+qux+%2250%25")).containsExactly(jobs.get(0));
    assertThat(found.apply(jobs.get(2).get("id").asString().substring(0, 8)))
        .containsExactly(jobs.get(2));
    assertThat(found.apply("q_x")).isEmpty();
    assertThat(found.apply("qux&state=failed")).isEmpty();
  }

  @Test
  void showsTheFirstRowsOfEachPartAndTheOptionsOfAnEnvelope() {
    JsonNode tables =
        client
            .postParts("/api/v1/preview", "file", "Nr;Ost\nA;1\n", "links", "from,to,km\nA,B,3\n")
            .ok();
    assertThat(tables.at("/file/0/rows")).hasToString("[[\"A\",\"1\"]]");
    assertThat(tables.at("/links/0/fields/lengthField").asString()).isEqualTo("km");

    String envelope =
        "{\"options\": {\"topology\": \"ring\"}, \"instance\": " + Samples.RECTANGLE + "}";
    assertThat(client.post("/api/v1/preview", envelope).ok().at("/options/topology").asString())
        .isEqualTo("ring");
    client.post("/api/v1/preview", "").refuses(422, "no file");
    assertThat(client.get("/api/v1/template?links=true").text()).startsWith("PK");
  }

  @Test
  void givesProjectedPositionsInDegreesOnRequest() {
    JsonNode job =
        solved("?crs=EPSG:25832", "id,x,y\na,500000,6000000\nb,500100,6000000\nc,500000,6000100\n");

    assertThat(client.get(address(job) + "/instance").ok().at("/sites/0/x").asDouble())
        .isEqualTo(500_000);
    JsonNode drawing = client.get(address(job) + "/instance?degrees=true").ok();
    assertThat(drawing.get("geographic").asBoolean()).isTrue();
    assertThat(drawing.at("/sites/0/x").asDouble()).isCloseTo(9, within(1e-6));
    assertThat(drawing.at("/sites/0/y").asDouble()).isCloseTo(54.148, within(1e-3));
    assertThat(client.get(address(job) + "/solution?degrees=true").ok().get("cost"))
        .isEqualTo(client.get(address(job) + "/solution").ok().get("cost"));
  }

  @Test
  void thereAreNoTilesUnlessTheOperatorNamesOneHost() {
    Client.Answer capabilities = client.get("/api/v1/capabilities");
    assertThat(capabilities.ok().get("tiles").isNull()).isTrue();
    assertThat(capabilities.header("Content-Security-Policy"))
        .contains("img-src 'self' data: blob:;");

    assertThat(new TileSettings("https://tiles.test:8443/a/{z}/{x}/{-y}.png?key=1", "").origin())
        .isEqualTo("https://tiles.test:8443");
    for (String url :
        List.of(
            "tiles.test/{z}/{x}/{y}",
            "https://{s}.test/{z}/{x}/{y}",
            "https://a; script-src */{z}/{x}/{y}",
            "https://tiles.test/{z}/{x}/{y}/{key}",
            "https://tiles.test/map.png")) {
      assertThatThrownBy(() -> new TileSettings(url, ""))
          .hasMessageContaining("twinpath.tiles.url");
    }
  }
}
