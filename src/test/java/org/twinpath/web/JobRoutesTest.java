package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;
import static org.twinpath.web.Samples.RECTANGLE;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.web.Events.Event;
import tools.jackson.databind.JsonNode;

@Timeout(300)
class JobRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private final Client client = SERVICE.client();

  @Test
  void answersAPlannersQuestionsAboutASolvedJob() {
    String job = solved(RECTANGLE);

    JsonNode solution = client.get(job + "/solution").ok();
    assertThat(solution.get("sites").toString()).isEqualTo("[\"a\",\"b\",\"c\",\"d\"]");
    assertThat(solution.get("cost").asDouble()).isEqualTo(14);
    JsonNode routes = client.get(job + "/routes?from=a&to=b").ok().get("routes");
    assertThat(routes.at("/0/cost").asDouble()).isEqualTo(4);
    assertThat(routes.at("/1/sites").toString()).isEqualTo("[\"a\",\"d\",\"c\",\"b\"]");
    assertThat(client.get(job + "/protection").ok().get("treeCost").asDouble()).isEqualTo(10);
    assertThat(client.get(job + "/log").text()).isNotBlank();
    client.get(job + "/routes?from=a&to=d%2B%C3%BC").refuses(422, "d+ü");
    client.get(job + "/routes?from=a").refuses(422, "to");
  }

  @Test
  void aSolutionCarriesLabelsAndOpeningCosts() {
    String job =
        solved(RECTANGLE.replace("\"A\",", "\"A\", \"label\": \"Aveiro\", \"openingCost\": 2.5,"));

    JsonNode solution = client.get(job + "/solution").ok();

    assertThat(solution.get("cost").asDouble()).isEqualTo(16.5);
    assertThat(solution.at("/labels/a").asString()).isEqualTo("Aveiro");
    assertThat(solution.at("/openingCosts/a").asDouble()).isEqualTo(2.5);
    assertThat(client.get(job + "/instance").ok().at("/sites/0/label").asString())
        .isEqualTo("Aveiro");
  }

  @ParameterizedTest
  @CsvSource({
    "solution?format=json, application/json, -network.json, links",
    "solution?format=geojson, application/geo+json, -network.geojson, FeatureCollection",
    "solution?format=csv, text/csv, -network.csv, from",
    "solution?format=graphml, application/graphml+xml, -network.graphml, <graphml",
    "solution?format=svg, image/svg+xml, -network.svg, <svg",
    "progress?format=csv, text/csv, -gap.csv, seconds"
  })
  void downloadsUnderASafeName(String route, String type, String ending, String content) {
    String job =
        solved(
            """
            {"name": "../west\\"\\r\\nX-Coast: 1", "sites": [{"id": "a", "lat": 38, "lon": -9},
              {"id": "b", "lat": 41, "lon": -8}, {"id": "c", "lat": 40, "lon": -3}]}""");

    Client.Answer download = client.get(job + "/" + route);

    assertThat(download.text()).contains(content);
    assertThat(download.header("Content-Type")).startsWith(type);
    assertThat(download.header("Content-Disposition"))
        .startsWith("attachment")
        .endsWith("'west-X-Coast-1" + ending);
  }

  @Test
  void anInfeasibleJobNamesWhatIsInTheWay() {
    String job = solved(Samples.BOW_TIE);

    JsonNode result = client.get(job).ok().get("result");

    assertThat(result.get("status").asString()).isEqualTo("infeasible");
    assertThat(result.get("obstacle").toString()).contains("hub");
    client.get(job + "/solution").refuses(409, "hub");
    assertThat(client.get(job + "/instance").ok().get("links")).hasSize(6);
  }

  @Test
  void streamsARunningJobAndKeepsItsNetworkAfterACancel() {
    String job = client.post(JOBS, Samples.HARD).accepted();
    List<Event> live;
    try (Events events = client.follow(job)) {
      events.until(event -> event.type().equals("progress") && event.data().hasNonNull("cost"));
      assertThat(client.get(job + "?wait=0.1").ok().get("state").asString()).isEqualTo("running");
      assertThat(client.get(job + "/solution").ok().get("sites")).hasSize(300);
      assertThat(client.get(job + "/progress").ok().get("points")).isNotEmpty();
      client.post(job + "/cancel", "").ok();
      live = events.all();
    }

    JsonNode ended = client.ended(job);
    assertThat(ended.get("state").asString()).isEqualTo("cancelled");
    assertThat(ended.at("/result/stopReason").asString()).isEqualTo("cancelled");
    assertThat(client.get(job + "/solution").ok().get("cost").asDouble())
        .isEqualTo(ended.at("/result/cost").asDouble());
    assertThat(live.get(live.size() - 1).data()).isEqualTo(ended);
    assertThat(live).extracting(Event::id).isSorted().doesNotHaveDuplicates();
    assertThat(live)
        .filteredOn(event -> event.data().hasNonNull("cost"))
        .extracting(event -> event.data().get("cost").asDouble())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(client.follow(job).all()).isEqualTo(live);
  }

  @Test
  void resumesAfterTheLastEventId() {
    String job = solved(RECTANGLE);
    List<Event> all = client.follow(job).all();
    long last = all.get(all.size() - 1).id();

    assertThat(all)
        .extracting(Event::type)
        .startsWith("state")
        .contains("incumbent")
        .endsWith("done");
    assertThat(client.with("Last-Event-ID", "" + all.get(1).id()).follow(job).all())
        .isEqualTo(all.subList(2, all.size()));
    client.with("Last-Event-ID", "" + last).get(job + "/events").is(204);
    client.with("Last-Event-ID", "latest").get(job + "/events").refuses(422, "latest");
  }

  @Test
  void listsNewestFirstByPageAndState() {
    String older = solved(RECTANGLE);
    String newer = solved(RECTANGLE);

    assertThat(newer).endsWith(client.get(JOBS + "?size=1").ok().at("/jobs/0/id").asString("?"));
    assertThat(older)
        .endsWith(
            client.get(JOBS + "?size=1&page=1&state=finished").ok().at("/jobs/0/id").asString("?"));
    assertThat(client.get(JOBS + "?state=failed").ok().get("jobs")).isEmpty();
    client.get(JOBS + "?state=done").refuses(422, "done", "finished");
    client.get(JOBS + "?size=0").refuses(422, "size", "500");
    client.get(JOBS + "?status=queued").refuses(422, "status", "state");
  }

  @Test
  void aDeletedJobIsGoneFromEveryRoute() {
    String job = solved(RECTANGLE);

    client.delete(job).is(204);

    for (String route :
        List.of("", "/solution", "/events", "/progress", "/log", "/instance", "/protection")) {
      client.with("Accept", "text/event-stream").get(job + route).refuses(404, "job");
    }
    client.post(job + "/cancel", "").refuses(404, "job");
    client.delete(job).refuses(404, "job");
  }

  private String solved(String instance) {
    String job = client.post(JOBS, instance).accepted();
    assertThat(client.ended(job).get("state").asString()).isEqualTo("finished");
    return job;
  }
}
