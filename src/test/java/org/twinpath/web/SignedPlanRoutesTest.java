package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The schedule, budgets, phases and curves, from the request to the report. */
class SignedPlanRoutesTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private static final String CURVES = "/api/v1/curves";

  private final Client client = SERVICE.client();
  private final String backbone = Files.readString(Path.of("instances/backbone.csv"));

  SignedPlanRoutesTest() throws IOException {}

  @Test
  void aJobWithABudgetHasItsImportanceItsScheduleAndItsPhases() {
    String job = client.post(JOBS + "?budget=12000000", backbone).accepted();
    JsonNode result = client.ended(job).get("result");
    assertThat(result.get("status").asString()).isEqualTo("optimal");
    assertThat(List.of("protectedImportance", "excusedImportance", "importanceBound"))
        .map(name -> result.get(name).asInt())
        .containsExactly(34, 0, 34);
    assertThat(client.get(job + "/solution").ok().get("cost")).isEqualTo(result.get("cost"));

    JsonNode rows = client.get(job + "/schedule").ok().get("sites");
    assertThat(rows.valueStream().filter(row -> row.get("met").asBoolean())).hasSize(9);
    assertThat(rows.valueStream().mapToDouble(row -> row.get("worstKm").asDouble()).max())
        .hasValue(result.at("/longestRoute/km").asDouble());

    JsonNode phases = client.get(job + "/phases").ok().get("phases");
    assertThat(phases.valueStream().map(phase -> phase.get("protectedImportance").asInt()))
        .containsExactly(18, 34);
    assertThat(phases.get(1).get("cost").asDouble()).isEqualTo(result.get("cost").asDouble());
    assertThat(client.get(job + "/progress").ok().get("points").valueStream().toList())
        .last()
        .matches(point -> point.get("importanceBound").asInt() == 34);
    assertThat(client.get(job + "/report").text())
        .contains(
            "Proved best for the budget",
            "id=\"phases\"",
            "id=\"schedule\"",
            "The design may cost 12,000,000 EUR");
  }

  @Test
  void thePointsOfACurveRunInOrderAndEachStartsFromTheDesignBefore() {
    Client keyed = client.with("Idempotency-Key", UUID.randomUUID().toString());
    String[] parts = {"file", backbone, "vary", "maxRouteKm", "values", "none, 1300,900,1400"};
    String curve = keyed.postParts(CURVES, parts).accepted();
    assertThat(keyed.postParts(CURVES, parts).accepted()).isEqualTo(curve);
    List<String> jobs = client.get(curve).ok().findValuesAsString("job");
    List<JsonNode> ended = jobs.stream().map(id -> client.ended(JOBS + "/" + id)).toList();

    JsonNode answer = client.get(curve).ok();
    assertThat(answer.get("ended").asBoolean()).isTrue();
    assertThat(
            answer
                .get("points")
                .valueStream()
                .map(
                    point ->
                        point.get("value")
                            + " "
                            + point.get("cost")
                            + " "
                            + point.at("/longestRoute/km").asInt(0)))
        .containsExactly(
            "900 null 0", "1300 24720000 1294", "1400 24320000 1302", "null 23300000 2754");
    for (int point = 1; point < jobs.size(); point++) {
      assertThat(Instant.parse(ended.get(point).get("startedAt").asString()))
          .isAfterOrEqualTo(ended.get(point - 1).get("endedAt").asString());
    }
    assertThat(client.get(JOBS + "/" + jobs.get(2) + "/log").text())
        .contains("Network of cost 24720000 from start");

    client.delete(JOBS + "/" + jobs.get(0)).is(204);
    assertThat(client.get(curve).ok().get("points")).hasSize(3);
  }

  @Test
  void aCurveOfBudgetsCanTakeAnEarlierJob() {
    String id = client.ended(client.post(JOBS, backbone).accepted()).get("id").asString();
    String curve =
        client.post(CURVES + "?vary=budget&values=0,10000000&instanceFrom=" + id, "").accepted();
    client.ended(JOBS + "/" + client.get(curve).ok().at("/points/1/job").asString());
    assertThat(client.get(curve).ok().findValuesAsString("protectedImportance"))
        .containsExactly("7", "32");
    client.get(CURVES + "/" + id).refuses(404, "no such curve");
  }

  @Test
  void aBadCurveStoresNoJob() {
    String name = UUID.randomUUID().toString();
    String curves = CURVES + "?name=" + name;
    client.post(curves + "&values=1,2", backbone).refuses(422, "vary is missing");
    client.post(curves + "&vary=budget&values=1,000,000", backbone).refuses(422, "thousands");
    client.post(curves + "&vary=budget&values=1,2&budget=3", backbone).refuses(422, "leave out");
    client.post(curves + "&vary=maxHops&values=3,4.5", backbone).refuses(422, "whole number");
    assertThat(client.get(JOBS + "?search=" + name).ok().get("total").asInt()).isZero();
  }

  @Test
  void whatCannotHonourSourcesOrABudgetIsRefusedByName() {
    client.post(JOBS + "?topology=ring", backbone).refuses(422, "topology=ring", "sources");
    client.post(JOBS + "?preset=thesis", backbone).refuses(422, "preset=thesis");
    client.post(JOBS + "?certificate=true", backbone).refuses(422, "certificate");
    client
        .post(JOBS + "?budget=5&heuristics=key-path-search", backbone)
        .refuses(422, "key-path-search", "a budget");
    client
        .post(JOBS + "?maxHops=9&separators=comb", backbone)
        .refuses(422, "comb", "limits on routes");
  }
}
