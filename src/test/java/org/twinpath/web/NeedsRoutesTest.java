package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** A street graph that states no needs, given them by options. */
class NeedsRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  /** A block a-b-c-d with a dead end to e, a lane to f, a long way round by g, and an island. */
  private static final String STREETS =
      graphMl("a-b:1 b-c:2 c-d:3 d-a:4 c-e:5 b-f:6 a-g:20 g-c:20 x-y:1");

  private static final String NEEDS = "?defaultNeed=optional&protectedSites=a,e&connectedSites=f";
  private static final String BEST_EFFORT = "&protection=best-effort";
  private static final String WEAK_POINTS =
      "{\"sites\":[\"c\"],\"links\":[{\"from\":\"c\",\"to\":\"e\"}]}";

  private final Client client = SERVICE.client();

  @Test
  void streamsItsGapEndsOptimalAndAnswersAPlannersQuestions() {
    String job = client.post(JOBS + NEEDS + BEST_EFFORT, STREETS).accepted();
    List<Events.Event> events;
    try (Events stream = client.follow(job)) {
      events = stream.all();
    }

    assertThat(events).anyMatch(e -> e.type().equals("progress") && e.data().get("gap").isNumber());
    JsonNode done = events.get(events.size() - 1).data();
    assertThat(done.at("/result/status").asString()).isEqualTo("optimal");
    assertThat(done.at("/result/cost").asDouble()).isEqualTo(21);
    assertThat(done.at("/options/protection").asString()).isEqualTo("best-effort");
    assertThat(client.get(job + "/solution").ok().get("weakPoints")).hasToString(WEAK_POINTS);
    assertThat(client.get(job + "/solution?format=csv").text()).containsIgnoringCase("weak");
    assertThat(client.get(job + "/routes?from=a&to=e").ok().get("shared")).hasToString(WEAK_POINTS);
    assertThat(client.get(job + "/routes?from=b&to=f").ok().get("single").asBoolean()).isTrue();
    assertThat(client.get(job + "/protection").ok().get("treeCost").asDouble()).isEqualTo(14);
  }

  @Test
  void theStoredJobKeepsItsNeedsForAnotherSolveAndForVerify() {
    String job = client.post(JOBS + NEEDS + BEST_EFFORT, STREETS).accepted();
    String id = client.ended(job).get("id").asString();
    String again = JOBS + "?instanceFrom=" + id + "&startFrom=" + id;

    assertThat(client.get(job + "/instance").ok().get("sites").findValuesAsString("need"))
        .containsExactly(
            "protected",
            "optional",
            "optional",
            "optional",
            "protected",
            "connected",
            "optional",
            "optional",
            "optional");
    JsonNode warm = client.ended(client.post(again + BEST_EFFORT, "").accepted());
    assertThat(warm.at("/result/cost").asDouble()).isEqualTo(21);
    assertThat(warm.get("warnings").toString()).doesNotContain("set aside");
    JsonNode relaxed =
        client.ended(client.post(again + "&connectedSites=e&accept=one-protected", "").accepted());
    assertThat(relaxed.at("/result/cost").asDouble()).isEqualTo(14);

    String network = client.get(job + "/solution").text();
    String verify = "/api/v1/verify?instanceFrom=" + id;
    JsonNode verdict = client.post(verify, network).ok();
    assertThat(verdict.get("valid").asBoolean()).isTrue();
    assertThat(verdict.get("weakPoints")).hasToString(WEAK_POINTS);
    assertThat(client.post(verify + "&protection=strict", network).ok().get("faults")).hasSize(2);
  }

  @Test
  void aNetworkOfOneSiteIsAStartToo() {
    String job =
        client
            .post(JOBS + "?defaultNeed=optional&protectedSites=a&accept=nothing-to-join", STREETS)
            .accepted();
    String id = client.ended(job).get("id").asString();

    JsonNode again = client.post(JOBS + "?instanceFrom=" + id + "&startFrom=" + id, "").json();

    assertThat(again.get("warnings").toString()).doesNotContain("set aside");
    assertThat(client.get(job + "/protection").ok().get("treeLinks")).isEmpty();
  }

  @Test
  void validateCountsNeedsAndFindsObstaclesUnderTheGivenProtection() {
    String validate = "/api/v1/validate" + NEEDS;
    JsonNode strict = client.post(validate, STREETS).ok();

    assertThat(strict.get("needs")).hasToString("{\"protected\":2,\"connected\":1,\"optional\":6}");
    assertThat(strict.get("explanation").asString()).contains("protection=best-effort");
    assertThat(strict.at("/obstacle/sites")).hasToString("[\"c\",\"e\"]");
    assertThat(client.post(validate + BEST_EFFORT, STREETS).ok().has("explanation")).isFalse();
    client.post(JOBS + NEEDS + "&topology=ring", STREETS).refuses(422, "ring", "connected");
  }

  private static String graphMl(String streets) {
    String nodes =
        Stream.of(streets.replaceAll(":\\d+", "").split("[ -]"))
            .distinct()
            .map("<node id='%s'/>"::formatted)
            .collect(Collectors.joining());
    String edges =
        streets.replaceAll(
            "(\\w)-(\\w):(\\d+)", "<edge source='$1' target='$2'><data key='m'>$3</data></edge>");
    return "<graphml><key id='m' for='edge' attr.name='length'/><graph edgedefault='undirected'>"
        + nodes
        + edges
        + "</graph></graphml>";
  }
}
