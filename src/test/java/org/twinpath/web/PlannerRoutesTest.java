package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.web.Client.JOBS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Sites and streets as two parts, in money, from the request to the downloads. */
class PlannerRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private static final String SITES =
      "id,x,y,opening cost,Owner\na,500030,5999990,70,=us\nb,500120,6000060,0,them\n";
  private static final String STREETS =
      "wkt,name\n\"LINESTRING (500000 6000000, 500100 6000000, 500100 6000100, 500000 6000100, 500000 6000000)\",Ring\n";
  private static final String OPTIONS =
      "?crs=EPSG:25832&costPerKm=1000&currency=EUR&protection=best-effort&entries=1";

  private final Client client = SERVICE.client();

  @Test
  void theStoredJobKeepsItsMoneyFieldsAndLines() {
    String first = client.postParts(JOBS + OPTIONS, "file", SITES, "streets", STREETS).accepted();
    String id = client.ended(first).get("id").asString();
    String job =
        client
            .post(
                JOBS
                    + "?protection=best-effort&requiredSites=a&protectedSites=a&instanceFrom="
                    + id,
                "")
            .accepted();
    assertThat(client.ended(job).at("/result/status").asString()).isEqualTo("optimal");

    JsonNode solution = client.get(job + "/solution").ok();
    assertThat(solution.get("siteCost").asDouble()).isEqualTo(70);
    assertThat(solution.get("linkCost").asDouble()).isCloseTo(430, within(1e-6));
    assertThat(solution.get("kilometres").asDouble()).isEqualTo(0.43);
    assertThat(solution.get("currency").asString()).isEqualTo("EUR");
    assertThat(solution.at("/attributes/a/Owner").asString()).isEqualTo("=us");
    assertThat(solution.findValues("geometry").toString()).contains("[500100,6000100]");
    assertThat(client.get(job + "/instance").ok().get("lines")).isNotEmpty();
    assertThat(client.get(job + "/solution?format=geojson").text()).contains("EPSG::25832", "Ring");
    assertThat(client.get(job + "/solution?format=kml").text()).contains("<coordinates>9.000");
    assertThat(
            client
                .get(job + "/solution?format=xlsx")
                .response()
                .headers()
                .firstValue("Content-Type"))
        .hasValue("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
  }

  @Test
  void aFaultSaysInWhichFileItLies() {
    client
        .postParts(JOBS + OPTIONS, "file", SITES, "streets", "wkt\nLINESTRING (1\n")
        .refuses(422, "file of streets");
  }
}
